<script>
  const { onclose, children } = $props()
  let isOpen = $state(false)
  export const open = () => (isOpen = true)
</script>

{#if isOpen}<aside {@attach (box) => box.querySelector('input')?.focus()}>
    {@render children?.()}<button type="button" onclick={() => ((isOpen = false), onclose?.())}>
      Close
    </button>
  </aside>{/if}
