<script>
  import { getContext } from 'svelte'

  const { id } = $props()
  const context = getContext('host') ?? (() => 'none')
  let count = $state(0)
</script>

<button {id} onclick={() => count++}>{context()} {count}</button>
