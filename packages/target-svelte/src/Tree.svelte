<script lang="ts">
  import { createRawSnippet, getAllContexts, untrack } from 'svelte'
  import { createPlace } from '#platform'
  import { OUTER, type Outer } from './outer.svelte.js'

  const { child: given }: { child: unknown } = $props()
  const id = $props.id()
  const context = getAllContexts()
  const outer = context.get(OUTER) as Outer | undefined
  const child = $derived(given)
  let failure = $state.raw<{ error: unknown }>()

  const place = createPlace({
    id: `v${id}`,
    context,
    onError: (error) => untrack(() => (failure = { error })),
  })

  // A mark that finds our place among Svelte's nodes, and then removes itself.
  const rawMark = createRawSnippet(() => ({
    render: () => place.markHtml(),
    setup: (element) => place.markAt(element),
  }))

  const mark = ((first: never) => {
    place.beforeMark?.(first)
    ;(rawMark as (first: unknown) => void)(first)
  }) as typeof rawMark

  function show(): void {
    const [next, scope] = [child, outer?.scope]
    untrack(() => place.show(next, scope))
  }

  // Inside another tree, that tree shows us before its own effects run.
  outer?.starting?.push(show)
  $effect(show)
  $effect(() => () => place.destroy())
  // Thrown from an effect, an error reaches the nearest `<svelte:boundary>`.
  $effect(() => {
    if (failure) throw failure.error
  })
</script>

<!-- The block gives Svelte nodes of its own on both sides, by which it moves and removes ours. -->
<!-- eslint-disable svelte/no-at-html-tags -- vdtree-ssr has escaped the tree's text -->
<!-- svelte-ignore hydration_html_changed -->
{#key 0}{@render mark()}{@html untrack(() => place.html(child, outer?.scope))}{/key}
