<script>
  let { tone, class: more, children, ref = $bindable(), ...rest } = $props()
</script>

<button type="button" class={['button', tone, more]} bind:this={ref} {...rest}>
  {@render children?.()}
</button>
