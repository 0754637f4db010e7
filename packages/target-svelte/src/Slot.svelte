<!-- The root of a Svelte snippet that is shown inside a tree. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { snippet, onerror }: { snippet: Snippet; onerror?: (error: unknown) => void } = $props()
</script>

<svelte:boundary {onerror}>{@render snippet()}</svelte:boundary>
