<script>
  import { getContext } from 'svelte'

  const { name, children } = $props()
  const tabs = getContext('tabs')
</script>

{#if (tabs?.chosen ?? 'a') === name}<section>{@render children?.()}</section>{/if}
