<script>
  let count = $state(0)
</script>

<button type="button" onclick={() => count++}>{count}</button>
