// React's life cycle, for the components that have state or effects. Most have none, and pay nothing.

import { useEffect, useInsertionEffect, useSyncExternalStore } from 'react'
import { flush } from 'vdtree/target'
import { enterCommit, leaveCommit, useCommit } from '../commit'
import type { ReactInstance } from './instance'

function flushEffects(): void {
  flush(true)
}

export class Life {
  /** Counts the renders, so that effects can depend on one. */
  renders = 0
  /** It began after React had seen the component's hooks, and so is held by `LateLife`. */
  readonly isLate: boolean
  /** React is deleting it, as opposed to hiding it or, in StrictMode, pretending to. */
  private deleted = false
  private committed = 0
  private changes = 0
  private listener: (() => void) | undefined = undefined

  constructor(readonly instance: ReactInstance) {
    this.isLate = instance.isSettled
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

  /** The cleanup of an insertion effect is the only one that runs for a deletion or an update, and for nothing else. */
  onInsertion(): () => void {
    this.deleted = false
    enterCommit(this)
    return () => void (this.deleted = true)
  }

  onLayout(): void {
    const { instance } = this
    // StrictMode and Suspense run effects again, and set the refs again in between.
    if (this.committed === (this.committed = this.renders)) instance.commit()
    else leaveCommit(this, () => instance.commit(), instance.isOutermost)
  }

  private leave(): void {
    if (!this.instance.released) this.instance.release()
  }
}

export function useLife(life: Life): void {
  const dependencies = [life.renders]
  useSyncExternalStore(life.subscribe, life.getSnapshot, life.getSnapshot)
  // React 18 runs cleanups in the order of the hooks, so this comes before the layout effect.
  useInsertionEffect(() => life.onInsertion(), dependencies)
  useCommit(() => life.onLayout(), dependencies, life.onLayoutCleanup)
  if (life.instance.hasEffects) useEffect(flushEffects, dependencies)
}

/** Stands after the output of a component that began to follow state in a later render. */
export function LateLife({ life }: { life: Life }): null {
  const { instance } = life
  useLife(life)
  // A write is urgent, and inside a transition only the store has made it so.
  useCommit(() => instance.dirty && instance.setBox!([instance]))
  return null
}
