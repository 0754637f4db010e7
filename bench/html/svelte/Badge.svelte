<script>
  const { state } = $props()
</script>

<span class="badge {state}">{state}</span>
