import { getContext, untrack } from 'svelte'
import { on } from 'svelte/events'
import { unhidden } from 'vdtree/target'
import { jump } from './cursor.js'
import { optional } from './optional.js'
import { OUTLET, type PlaceOptions, type TreeView } from './place.js'
import { Guess, Place, printedAt, TREE_MARK, useGuest } from './shared.js'
import type { Embedder, Guest, GuestHost, Printed, Showing } from './shared.js'
import Slot from './Slot.svelte'
import { adoptSnippet, type AnySnippet } from './snippets.js'
import { derive, track } from './track.svelte.js'

export function createPlace({ read, notes }: PlaceOptions): TreeView {
  const child = $derived.by(read)
  let failure = $state.raw<{ error: unknown }>()
  /** A new one for each change that Svelte has to make to the snippets. */
  let turn = $state.raw({})
  let doneTurn: object | undefined
  /** The effect has run ahead of a change that was made while mounting, and Svelte will not run it again for that. */
  let isEarly = false
  const later = new Set<{ show(): void }>()
  let anchor: ChildNode
  let printed: Printed | undefined
  /** The comment that Svelte's hydration is at. */
  let cursor: ChildNode
  let isStarting = false

  function changed(): void {
    place.wait()
    untrack(() => (turn = {}))
  }

  /** Svelte renders a snippet in its own tree, under this component, with its nodes in the guest's range. */
  function showSnippet(source: AnySnippet, showing: Showing): Guest {
    const { instance, outlet, range, printedAs } = showing
    let args = $state.raw(showing.args)
    // A later call may have more. Each is derived, so that one's change leaves what reads the others alone.
    const getters = Array.from({ length: showing.args.length + 3 }, (_, index) => {
      const value = $derived(args[index])
      return () => value
    })
    let content = $state.raw<unknown>((at: Node) => source(at, ...getters))
    const props = {
      get content() {
        return content as never
      },
      outlet,
      onerror: (error: unknown) => instance.report(error),
    }
    const guest = { show: () => void Slot(range[1] as never, props) }
    if (printedAs && isStarting) {
      jump(cursor, (cursor = range[0].nextSibling!))
      Slot(cursor as never, props)
      cursor = range[1]
    } else if (isStarting && !printed) guest.show()
    else {
      later.add(guest)
      changed()
    }
    return {
      update: (next) => untrack(() => ((args = next), changed())),
      remove: () => untrack(() => (later.delete(guest) || (content = undefined), changed())),
    }
  }

  const host: Embedder & GuestHost<AnySnippet> = {
    locate: () => printed ?? anchor,
    namespaces: new Guess(() => anchor.parentNode),
    onError: (error) => untrack(() => (failure = { error })),
    track,
    derive,
    flush: optional.flush,
    // Svelte's `on` first runs the handlers that Svelte has delegated from the elements further in.
    // It cannot work on a form whose fields hide the members that it needs.
    listen: (element, ...rest) =>
      typeof element.addEventListener === 'function'
        ? on(element, ...rest)
        : unhidden(element).addEventListener(...rest),
    adopt: adoptSnippet,
    showGuest: (source, args, lent) =>
      useGuest(args, lent, (showing) => showSnippet(source, showing), optional.lending),
  }
  const place = new Place(host)
  place.enter(getContext(OUTLET))

  /** A snippet, as Svelte calls one. The tree renders now, as a component's own markup does. */
  function tree(at: ChildNode): void {
    // Svelte's clone of a template may be in an inert document, which has no body and no custom elements.
    if (!at.ownerDocument!.defaultView) document.adoptNode(at.getRootNode())
    printed = printedAt(TREE_MARK, (cursor = anchor = at))
    for (const note of printed?.notes ?? []) notes?.add(note)
    // Ahead of the snippets, so that parents render first, and are cleaned up first.
    $effect.pre(() => () => place.destroy())
    $effect.pre(() => {
      const next = child
      if (doneTurn) untrack(() => place.show(next))
    })
    isStarting = true
    untrack(() => place.show(child))
    isStarting = false
    if (printed) jump(cursor, printed.range[1].nextSibling!)
  }

  $effect(() => {
    // Thrown from an effect, an error reaches the nearest `<svelte:boundary>`.
    if (failure) throw failure.error
    void child
    // While hydrating, Svelte would have looked for these among the server's nodes.
    if (printed && later.size) untrack(changed)
    printed = undefined
    isEarly = turn !== doneTurn
    if (!isEarly) untrack(() => place.settle())
  })

  function takeLater(): unknown[] {
    doneTurn = turn
    if (isEarly)
      queueMicrotask(() => isEarly && turn === doneTurn && ((isEarly = false), place.settle()))
    return printed ? [] : [...later]
  }

  return {
    tree: tree as never,
    later: takeLater as never,
  }
}
