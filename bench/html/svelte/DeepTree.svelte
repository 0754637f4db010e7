<script>
  import Branch from './DeepTree.svelte'

  const { depth = 10 } = $props()
</script>

<!-- prettier-ignore -->
{#if depth}<div class="branch"><Branch depth={depth - 1} /><Branch depth={depth - 1} /></div>{:else}<span class="leaf">leaf</span>{/if}
