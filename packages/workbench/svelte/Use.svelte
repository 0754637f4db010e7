<script>
  import Parts from './Parts.svelte'

  const { use, app } = $props()
  // svelte-ignore state_referenced_locally
  const { exports, isServer, propsOf, setRef } = app.tools
  // svelte-ignore state_referenced_locally
  const Component = exports[use.index]

  // A snippet's name cannot be computed, so these call one snippet as Svelte would. A browser passes getters.
  const snippets = {}
  const snippetFor = (name) =>
    (snippets[name] ??= (place, ...args) =>
      isServer
        ? inside(place, [name, args])
        : inside(place, () => [name, args.map((get) => get?.())]))

  const given = $derived(propsOf(use, app.page, snippetFor))
  const hold = (handle) => use.face.hasMethods && setRef(use.ref, handle)
</script>

{#snippet inside([name, args])}
  <Parts content={use.slots[name]?.(...args) ?? use.contents[name]} {app} />
{/snippet}

<Component {...given} bind:this={() => undefined, hold} />
