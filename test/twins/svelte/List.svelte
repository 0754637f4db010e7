<script>
  const { items, row } = $props()
</script>

<ul>
  {#each items as item (item)}<li>{@render row(item)}</li>{/each}
</ul>
