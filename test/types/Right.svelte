<script lang="ts">
  import { h } from 'vdtree'
  import SvelteWrapper, { toSvelteComponent } from 'vdtree-svelte'
  import { Card, Counter, Greeter } from './components.js'

  const SvelteCard = toSvelteComponent(Card)
</script>

<SvelteWrapper dom={Greeter} props={{ name: 'a' }} />
<SvelteWrapper dom={Counter} />
<SvelteWrapper dom={h('p')} />
<SvelteWrapper dom={Card}>text{#snippet footer()}foot{/snippet}</SvelteWrapper>
<SvelteCard>text{#snippet footer()}foot{/snippet}</SvelteCard>
