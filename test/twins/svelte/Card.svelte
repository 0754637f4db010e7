<script>
  const { heading, footer, children } = $props()
</script>

<article>
  <h2>{heading}</h2>
  {@render children?.()}
  <footer>{@render footer?.()}</footer>
</article>
