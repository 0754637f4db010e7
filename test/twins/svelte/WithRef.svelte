<script>
  import { onMount } from 'svelte'

  const { onmount, children } = $props()
  const ref = $state({})
  onMount(() => void onmount(ref.current))
</script>

{@render children(ref)}
