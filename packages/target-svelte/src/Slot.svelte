<!-- A Svelte snippet that is shown inside a tree. -->
<script lang="ts">
  import { setContext, type Snippet } from 'svelte'
  import { OUTLET } from './place.js'
  import type { Outlet } from './shared.js'

  interface Props {
    content?: Snippet
    outlet: Outlet
    onerror?: (error: unknown) => void
  }

  const { content, outlet, onerror }: Props = $props()
  // svelte-ignore state_referenced_locally
  setContext(OUTLET, outlet)
</script>

<svelte:boundary {onerror}>{@render content?.()}</svelte:boundary>
