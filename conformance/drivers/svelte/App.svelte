<script>
  import SvelteWrapper from 'vdtree-svelte'
  import Parts from './Parts.svelte'

  const { view, onerror } = $props()
</script>

<svelte:boundary {onerror}>
  {#if view.page}<Parts parts={view.page} />{:else}<SvelteWrapper
      dom={view.tree}
      props={view.props}
    />{/if}
</svelte:boundary>
