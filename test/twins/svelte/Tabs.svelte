<script>
  import { setContext } from 'svelte'

  const { children } = $props()
  const tabs = $state({ chosen: 'a' })
  setContext('tabs', tabs)
</script>

{@render children?.()}
