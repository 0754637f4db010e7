<script>
  import { SvelteWrapper } from 'vdtree-svelte'

  const { name, view } = $props()
</script>

<input bind:value={$name} /><b>{$name}</b><SvelteWrapper dom={view} />
