// Vue renders on its own schedule. This file says when that work counts as being on the page.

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

    const { instances, attachments } = this
    this.instances = []
    this.attachments = []
    for (const attachment of inTreeOrder(attachments)) attachment.apply()
    for (const instance of inTreeOrder(instances)) instance.onPage()
    flush()
  }
}

/** For the trees that are on the page. One that is mounting has its own, as Vue's `Suspense` may hold it back. */
export const sharedCommit = /* @__PURE__ */ new Commit()

let isPatching = false

function focusedElement(): HTMLElement | null {
  let element = document.activeElement
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement
  return element as HTMLElement | null
}

/** Says that Vue is about to patch a tree. */
export function expectPatch(): void {
  if (isPatching) return
  isPatching = true
  const focused = focusedElement()
  const wasRearranging = setRearranging(true)

  function patched(): void {
    // Vue moves a node by inserting it again, which takes the focus away. A field remembers its caret.
    if (
      focused?.isConnected &&
      document.activeElement === document.body &&
      focused !== document.body
    )
      focused.focus({ preventScroll: true })
    isPatching = false
    setRearranging(wasRearranging)
  }
  // Ahead of the host's own hooks, which may move the focus and expect to be heard.
  patched.id = -1
  queuePostFlushCb(patched)
  // A new function each time, since Vue takes one that it has run a hundred times for a loop.
  queuePostFlushCb(() => sharedCommit.run())
}

/** Runs the effects of the last render, if the next one is about to start before they have. */
export function flushEffects(): void {
  if (!isPatching) renderNow(() => {})
}
