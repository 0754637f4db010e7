<script lang="ts">
  import { Combobox, Counter, Greeter, searchFruit } from 'example-ui/svelte'

  let step = $state(1)
</script>

<p><Counter step="2" /><!-- wrong --></p>
<p><Greeter /><!-- wrong --></p>
<p><Combobox bind:value={step} search={searchFruit} /><!-- wrong --></p>
<p><Counter bind:step /><!-- wrong --></p>
