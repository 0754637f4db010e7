<script>
  import Parts from './Parts.svelte'

  const { page, tools } = $props()
  // svelte-ignore state_referenced_locally
  const { version } = page
  // A new object after each change, so that all who read it run again.
  const app = $derived({ page, tools, version: $version })

  let retry
  $effect.pre(() => {
    void $version
    const reset = retry
    retry = undefined
    if (reset) queueMicrotask(reset)
  })
</script>

<svelte:boundary onerror={(error, reset) => ((retry = reset), page.onError(error))}>
  <Parts content={app.page.tree} {app} />
</svelte:boundary>
