<script lang="ts">
  import { createPlace } from '#platform'

  const { read, notes }: { read(): unknown; notes?: Set<string> } = $props()
  const id = $props.id()
  // svelte-ignore state_referenced_locally
  const { tree, later } = createPlace({ id: `v${id}`, read: () => read(), notes })
</script>

{@render tree()}{#each later() as guest (guest)}{@render guest.show()}{/each}
