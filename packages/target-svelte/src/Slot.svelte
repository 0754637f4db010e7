<!-- The root of a Svelte snippet that is shown inside a tree. -->
<script lang="ts">
  import type { Outer } from './outer.svelte.js'
  import type { AnySnippet } from './snippets.js'

  interface Props {
    snippet: AnySnippet
    outer: Outer
    onerror?: (error: unknown) => void
  }

  const { snippet, outer, onerror }: Props = $props()
  // A render tag takes no spread.
  const [a, b, c, d, e, f] = $derived(outer.args)
</script>

<svelte:boundary {onerror}>{@render snippet(a, b, c, d, e, f)}</svelte:boundary>
