<script>
  import SvelteWrapper from 'vdtree-svelte'

  const { view } = $props()
  export const props = $state({
    rows: [{ name: 'a' }, { name: 'b' }],
    words: ['x'],
    style: { color: 'red' },
  })
</script>

<SvelteWrapper dom={view} {props}>
  child{#snippet footer()}<i>{props.words.length}</i>{/snippet}
</SvelteWrapper>
