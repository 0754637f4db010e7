import { useImperativeHandle, useInsertionEffect } from 'react'
import { flush, setRearranging } from 'vdtree/target'
import { optional } from './optional'

function ignore(): void {}

/**
 * A layout effect. `useLayoutEffect` warns on React 18's server; this hook runs at the same moment
 * and does not. `onCleanup` gets `null` where a cleanup would run, and must keep its identity.
 */
export function useCommit(
  effect: () => void,
  dependencies?: unknown[],
  onCleanup: (handle: unknown) => void = ignore,
): void {
  useImperativeHandle(onCleanup, () => (effect(), true), dependencies)
}

let isUnmuteQueued = false
const unmute = (): void => void setRearranging(false)

/** React moves and removes nodes between a render and the layout effects, and offers no hook for that. */
export function expectCommit(): void {
  setRearranging(true)
  optional.unmute = unmute
  if (isUnmuteQueued) return
  isUnmuteQueued = true
  // A concurrent render may pause, or be thrown away.
  queueMicrotask(() => setRearranging((isUnmuteQueued = false)))
}

/** The components in the running commit whose layout effect has not run yet. All insertion effects come before the first of those. */
const waiting = /* @__PURE__ */ new Set<unknown>()

export function enterCommit(party: unknown): void {
  // Hidden content has no layout effects.
  if (waiting.add(party).size === 1) queueMicrotask(() => waiting.clear())
}

/** The last one flushes, when React has set all the refs. So does one that a consumer's own effects may follow. */
export function leaveCommit(party: unknown, work: () => void, isOutermost?: boolean): void {
  waiting.delete(party)
  unmute()
  work()
  if (waiting.size && !isOutermost) return
  optional.settle?.(waiting.size)
  flush()
}

/** Takes part in each commit that changes a dependency, and does `work` ahead of vdtree's effects. */
export function useLastCommit(
  work: () => void = ignore,
  isOutermost?: boolean,
  dependencies?: unknown[],
): void {
  const enter = (): void => enterCommit(enter)
  useInsertionEffect(enter, dependencies)
  useCommit(() => leaveCommit(enter, work, isOutermost), dependencies)
}
