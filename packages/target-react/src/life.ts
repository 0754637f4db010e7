// React's life cycle, for the components that have state, effects or refs. Most have none, and pay nothing.

import { useEffect, useInsertionEffect, useSyncExternalStore } from 'react'
import { flush, setRearranging } from 'vdtree/target'
import type { ReactInstance } from './instance'
import { useCommit } from './use-commit'

function flushEffects(): void {
  flush(true)
}

export class Life {
  /** Counts the renders, so that effects can depend on one. */
  renders = 0
  /** It has rendered and is yet to commit, so it will flush for the components inside it. */
  uncommitted = true
  /** React is deleting it, as opposed to hiding it or, in StrictMode, pretending to. */
  deleted = false
  /** It began after React had seen the component's hooks, and so is held by `LateLife`. */
  readonly isLate: boolean
  /** A render that was cut short has not shown all its hooks. */
  readonly hasCleanups: boolean
  private changes = 0
  private listener: (() => void) | undefined = undefined

  constructor(readonly instance: ReactInstance) {
    this.isLate = instance.isSettled
    this.hasCleanups = !!(instance.suspended || instance.hooks?.some((hook) => hook.release))
  }

  /** Returns whether that renders the component. React subscribes only after it has painted. */
  notify(): boolean {
    this.changes++
    this.listener?.()
    return !!this.listener && !this.isLate
  }

  readonly getSnapshot = (): number => this.changes

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    return () => {
      this.listener = undefined
      if (this.deleted) return (this.leave(), flush(true))
      // StrictMode subscribes again at once. `<Activity>` does so when it shows the component again.
      queueMicrotask(() => this.listener || this.leave())
    }
  }

  readonly onLayoutCleanup = (handle: unknown): void => {
    if (!handle && this.deleted) this.leave()
  }

  onLayout(): void {
    // StrictMode and Suspense run effects again, and set the refs again in between.
    const isRepeat = !this.uncommitted
    this.uncommitted = false
    setRearranging(false)
    this.instance.commit()
    // The outermost one flushes, when React has set all the refs.
    if (!isRepeat && !this.instance.outerLife?.uncommitted) flush()
  }

  private leave(): void {
    if (!this.instance.released) this.instance.release()
  }
}

export function useLife(life: Life): void {
  useSyncExternalStore(life.subscribe, life.getSnapshot, life.getSnapshot)
  // The cleanup of an insertion effect is the only one that runs for a deletion and for nothing else.
  // React 18 runs it in the order of the hooks, so it comes before the layout effect.
  if (life.hasCleanups) useInsertionEffect(() => () => void (life.deleted = true), [life])
  useCommit(() => life.onLayout(), [life.renders], life.onLayoutCleanup)
  if (life.hasCleanups) useEffect(flushEffects, [life.renders])
}

/** Stands after the output of a component that began to follow state, or to set refs, in a later render. */
export function LateLife({ life }: { life: Life }): null {
  const { instance } = life
  useLife(life)
  // A write is urgent, and inside a transition only the store has made it so.
  useCommit(() => instance.dirty && instance.setBox!([instance]))
  return null
}
