<script>
  const { line } = $props()
</script>

<li>{line.count} × <b>{line.name}</b></li>
