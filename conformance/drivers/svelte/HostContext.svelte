<script>
  import { setContext } from 'svelte'

  const { value, children } = $props()
  setContext('host', () => value)
</script>

{@render children()}
