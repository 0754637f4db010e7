// Vue renders on its own schedule. This file says when that work counts as being on the page.

import { keepFocus } from 'vdtree-renderer'
import { flush, renderNow, setRearranging } from 'vdtree/target'
import { queuePostFlushCb } from 'vue'
import type { VueInstance } from './instance'
import { inTreeOrder, type Placed } from './order'

/** What some renders have left to do once Vue has patched the page. */
export class Commit {
  instances: VueInstance[] = []
  /** Refs, properties and fields. */
  attachments: (Placed & { apply(): void })[] = []
  private waitedAt = 0

  /** `outer` is that of the tree around, if that is mounting too. Its refs are set ahead of our effects. */
  constructor(private readonly outer?: Commit) {}

  run(): void {
    // A boundary that has caught an error replaces its content before any effect in there runs.
    for (const instance of this.instances) if (!instance.released) instance.follow()
    const { length } = this.instances
    // Only while waiting brings more renders: Vue may be holding one back.
    if (
      length > this.waitedAt &&
      this.instances.some(({ dirty, released }) => dirty && !released)
    ) {
      this.waitedAt = length
      return queuePostFlushCb(() => this.run())
    }
    this.waitedAt = 0

    const instances = this.instances.splice(0)
    this.attach()
    for (const instance of inTreeOrder(instances)) instance.onPage()
    flush()
  }

  private attach(): void {
    for (const attachment of inTreeOrder(this.attachments.splice(0))) attachment.apply()
    this.outer?.attach()
  }
}

/** For the trees that are on the page. One that is mounting has its own, as Vue's `Suspense` may hold it back. */
export const sharedCommit = /* @__PURE__ */ new Commit()

/** The trees that this patch mounts in the slots of those. Their effects come first, and wait for Vue's `mounted`. */
export const arriving = /* @__PURE__ */ new Set<Commit>()

/** Ends the wait for one of them, and runs the shared work after the last. */
export function arrive(commit: Commit): void {
  if (arriving.delete(commit) && !arriving.size) sharedCommit.run()
}

function runShared(): void {
  const due = [...arriving]
  // Vue's `Suspense` may hold one back, so the wait ends with this round of hooks.
  if (due.length) queuePostFlushCb(() => due.forEach(arrive))
  else sharedCommit.run()
}

/** Set while Vue patches a tree. */
let endPatch: (() => void) | undefined

/** Says that Vue is about to patch a tree. */
export function expectPatch(): void {
  if (endPatch) return
  endPatch = patched
  const restoreFocus = keepFocus()
  const wasRearranging = setRearranging(true)

  function patched(): void {
    if (endPatch !== patched) return
    restoreFocus()
    endPatch = undefined
    setRearranging(wasRearranging)
  }
  // Ahead of the host's own hooks, which may move the focus and expect to be heard.
  patched.id = -1
  queuePostFlushCb(patched)
  // A new function each time, since Vue reports an endless loop once it has run the same one 100 times.
  queuePostFlushCb(() => runShared())
}

/** Renders and patches ahead of Vue's queue, which then finds nothing left to do. */
export function patchNow({ vm, released }: VueInstance): void {
  if (endPatch || released || !vm?.isMounted || !vm.effect.dirty) return
  vm.update()
  ;(endPatch as (() => void) | undefined)?.()
  sharedCommit.run()
}

/** Runs the effects of the last render, if the next one is about to start before they have. */
export function flushEffects(): void {
  if (!endPatch) renderNow(() => {})
}
