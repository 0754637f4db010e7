<script lang="ts">
  import { Button, Camel, Panel, Pick, Steps, useTheme } from 'my-ui/svelte'
  import { users } from './log'

  let panel: Panel
  let step = $state(1)
</script>

<p><Pick items={users} onPick={(user) => user.email} /><!-- wrong --></p>
<p><Pick items={users}>{#snippet row(u)}{u.email}{/snippet}</Pick><!-- wrong --></p>
<p><Camel id="a" /><!-- wrong --></p>
<p><Button type="link" /><!-- wrong --></p>
<p><Steps.Item bind:step /><!-- wrong --></p>
<Panel bind:this={panel} />
<p><button onclick={() => panel.open(1)}>a</button><!-- wrong --></p>
<p>{useTheme().current.toFixed()}<!-- wrong --></p>
