<script>
  let { value = $bindable(), label } = $props()
</script>

<label>{label}<input bind:value /></label>
