import { createMemo, createReaction, runWithOwner, type Owner } from 'solid-js'
import { Guess, useGuest, type Embedder, type GuestHost } from 'vdtree-embedding'
import { keepFocus } from 'vdtree-renderer'
import { flush, namespaceIn, queueRender, setRearranging, unhidden } from 'vdtree/target'
import { BatchedPlace } from './batched'
import { adoptIf, isEmpty, type Contents } from './contents'
import { listen } from './events'
import { showGuest } from './guest'
import { optional } from './optional'
import { keysOf, type PlaceOptions, type Source } from './place'
import { findPrinted } from './printed'
import { Roots } from './roots'
import { derive, track } from './track'
import { afterInsertion, createOwner, createRootIn, createTrigger } from './version'
import { followEarly, isTwo, withKeys } from './version'

/** JSON can hold no function. */
export const isMade = (value: object): boolean =>
  typeof unhidden(value as Node).cloneNode === 'function'

/** Leaves each prop that has no content out, until something that it depends on changes. */
function watchEmpty(contents: Contents, known: string[], owner: Owner | null): void {
  const watchers = new Map<string, (read: () => void) => void>()
  function watch(name: string): void {
    const restore = (): void => void (contents.empty.delete(name) && contents.changed.pull())
    runWithOwner(owner, () => {
      if (!watchers.has(name)) watchers.set(name, createReaction(restore))
      watchers.get(name)!(() => isEmpty(contents.given[name]) && contents.empty.add(name))
    })
  }
  known.forEach(watch)
  // Not in the middle of the guest that this will remove.
  contents.onEmpty = (name) =>
    queueRender({ depth: 0, rerender: () => (watch(name), contents.changed.pull()) })
}

/** The trees whose update Solid has yet to finish. Their effects run together, so that children come first. */
const updating = new Set<BatchedPlace>()

/** The user has not left a field that Solid moves. */
function expectMoves(): () => void {
  const restoreFocus = keepFocus()
  setRearranging(true)
  queueMicrotask(() => setRearranging(false))
  return () => (restoreFocus(), void setRearranging(false))
}

function createTree(
  { id, child, outlet, contents }: PlaceOptions,
  printed: ReturnType<typeof findPrinted>,
): () => unknown {
  let isOver = false
  const owner = createOwner(() => ((isOver = true), place.destroy()))
  const roots = new Roots()
  const changed = createTrigger()
  let failure: { error: unknown } | undefined
  let latest: unknown
  let hasGuest = false
  /** Solid 2 takes a change that one of its effects has made in its next pass. */
  let isBehind = false
  let stopWaiting: (() => void) | undefined
  let restoreFocus: (() => void) | undefined

  function onInserted(): void {
    restoreFocus?.()
    stopWaiting!()
    stopWaiting = restoreFocus = undefined
    const isLast = !updating.delete(place) || !updating.size
    const first = place.isMounting ? [...place.held] : []
    place.open()
    publish()
    if (isLast) flush()
    // Inside another flush that has done nothing, and a consumer's `onMount` is next. A job that has run does nothing again.
    if (first.length && !stopWaiting) place.holdRenders()
    for (const due of stopWaiting ? [] : ['attach', 'layout'])
      for (const [phase, , job] of first) {
        if (phase !== due) continue
        job?.prepare?.()
        job?.run()
      }
  }

  /** The effect is a new one each time, and so comes after those of Solid's that insert the nodes. */
  function wait(isChanged: boolean): void {
    if (isOver) return
    place.wait()
    if (!place.isMounting) {
      if (!updating.size) queueMicrotask(() => updating.clear())
      updating.add(place)
      if (isChanged) restoreFocus ??= expectMoves()
    }
    stopWaiting?.()
    createRootIn(owner, (stop) => {
      stopWaiting = stop
      isBehind ||= isChanged && isTwo() && !place.isMounting
      if (isChanged) changed.pull()
      // An effect that is stopped in a transition still runs, if it was due.
      afterInsertion(
        changed.read,
        () => stopWaiting === stop && (isBehind ? waitAgain() : onInserted()),
      )
    })
  }

  const waitAgain = (): void => ((isBehind = false), wait(false))
  const publish = (): void => void (roots.update() && wait(true))
  const given = (): unknown => (latest as { props?: unknown } | undefined)?.props
  const host: Embedder & GuestHost<Source> = {
    locate: () =>
      printed
        ? {
            id,
            range: roots.mirror(printed.nodes),
            namespace: namespaceIn(printed.nodes[0]!.parentNode),
          }
        : roots.fragment.appendChild(new Comment()),
    namespaces: new Guess(() => roots.parent()),
    onRendered: publish,
    onError: (error) => ((failure = { error }), changed.pull()),
    adopt: (child) => adoptIf(child, isMade),
    listen,
    derive,
    track(instance) {
      const stop = track(instance, owner)
      roots.note(instance.output)
      return stop
    },
    showGuest: (source, args, lent) =>
      useGuest(
        args,
        lent,
        (showing) => ((hasGuest = true), showGuest(source, showing, owner, roots, given)),
        optional.lending,
      ),
  }
  // Solid runs the effects of new content when the batch ends, by when that must be in the page.
  const place = new BatchedPlace(host, (render) =>
    runWithOwner(null, () => ((hasGuest = false), render(), hasGuest && publish())),
  )
  place.enter(outlet)
  if (contents) watchEmpty(contents, printed?.notes ?? [], owner)
  followEarly(createMemo(child), (next) => {
    if (place.root && next === latest) return
    const before = stopWaiting
    place.show((latest = next))
    printed = undefined
    if (stopWaiting === before) wait(false)
  })
  return createMemo(() => {
    changed.read()
    isBehind = false
    if (failure) throw failure.error
    return roots.read()
  })
}

export function createPlace(options: PlaceOptions): unknown {
  const printed = findPrinted(options.id)
  return withKeys(printed && keysOf(options.id, 'p'), () => createTree(options, printed))
}
