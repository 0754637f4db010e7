// What React cannot do for an element is done through its ref. None of it needs a hook.

import { setRef } from 'vdtree-rules'
import { inServerComponent, isReact18 } from '../environment'
import { optional } from '../optional'
import type { ReactProps } from './content'

type Undo = (() => void) | undefined | void
export type Work = (element: Element) => Undo

const WORKS = /* @__PURE__ */ Symbol()

/** React 18 does not say which element has gone, and one of its elements may be shown many times. */
function withCleanups(start: (element: Element) => () => void): (element: Element | null) => void {
  const live = new Map<Element, () => void>()
  let cleared = 0
  function undo(isAll?: boolean): void {
    for (const [element, stop] of live)
      if ((isAll || !element.isConnected) && live.delete(element)) stop()
    cleared = 0
  }
  return (element) => {
    if (element) live.set(element, start(element))
    else if (++cleared === live.size) undo(true)
    else queueMicrotask(undo)
  }
}

/** Does `work` after each commit of these props, and undoes it before React writes the next. */
export function byHand(props: ReactProps, work: Work, isFirst?: boolean): ReactProps {
  if (inServerComponent()) return props
  const known = (props.ref as { [WORKS]?: Work[] } | undefined)?.[WORKS]
  if (known) return (isFirst ? known.unshift(work) : known.push(work), props)
  const works = [work]
  function start(element: Element): () => void {
    optional.unmute?.()
    const undos = works.map((each) => each(element))
    return () => undos.forEach((undo) => undo?.())
  }
  props.ref = Object.assign(isReact18() ? withCleanups(start) : start, { [WORKS]: works })
  return props
}

interface Kept {
  element: Element
  name: string
  value: unknown
  undo: Undo
}

const kept = /* @__PURE__ */ new WeakMap<Element, Record<string, Kept | undefined>>()
/** Those whose ref React has cleared. Only a clear with no set after it is an end. */
const loose = /* @__PURE__ */ new Set<Kept>()

function drop(one: Kept): void {
  loose.delete(one)
  kept.get(one.element)![one.name] = undefined
  one.undo?.()
}

/** In the middle of a commit, React is yet to set the refs of later elements again. */
function settle(isMidway?: unknown): void {
  for (const one of loose) if (!isMidway || !one.element.isConnected) drop(one)
}

/** Work that is done again only for another `value`, and undone only once no render asks for it. */
export function lasting(
  name: string,
  value: unknown,
  work: (element: Element, before: Kept | undefined) => Undo,
): Work {
  optional.settle = settle
  return (element) => {
    const all = kept.get(element) ?? kept.set(element, {}).get(element)!
    const before = all[name]
    loose.delete(before!)
    if (!before || !Object.is(before.value, value))
      all[name] = { element, name, value, undo: work(element, before) }
    const own = all[name]!
    return () => void (loose.add(own).size === 1 && queueMicrotask(settle))
  }
}

/** Sets an author's ref. A function hears only of real changes. */
export function refWork(ref: unknown): Work {
  if (typeof ref !== 'function') return (element) => setRef(ref, element)
  return lasting('ref', ref, (element, before) => {
    before?.undo?.()
    settle(true)
    // An element that is still in the page may turn out to have passed the ref on to this one.
    for (const other of loose) if (other.value === ref) other.undo = thenAgain(other.undo, element)
    return setRef(ref, element)
  })

  function thenAgain(undo: Undo, element: Element): Undo {
    return () => {
      undo?.()
      const own = kept.get(element)!.ref
      if (!own || own.value !== ref) return
      own.undo?.()
      own.undo = setRef(ref, element)
    }
  }
}

/** Takes the `ref` of an element's props as an author's. Other work by hand comes after this call. */
export function withRef(props: ReactProps): ReactProps {
  const { ref } = props
  props.ref = undefined
  return ref ? byHand(props, refWork(ref)) : props
}
