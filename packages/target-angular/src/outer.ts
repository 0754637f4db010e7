import { ElementRef, inject, InjectionToken } from '@angular/core'
import type { Scope } from 'vdtree/target'

/** What the trees and hooks inside some of Angular's content get from the tree around it. */
export class Outer {
  scope: Scope | undefined
  /** Until the content has been shown, its providers are not known. */
  isKnown = false
  readonly listeners = new Set<() => void>()

  set(scope: Scope | undefined): void {
    if (this.isKnown && scope === this.scope) return
    this.scope = scope
    this.isKnown = true
    for (const listener of [...this.listeners]) listener()
  }
}

/** The `Outer` of the nearest view that a tree has made from a template or a component. */
export const IN_VIEW = /* @__PURE__ */ new InjectionToken<Outer>('vdtree view')

export interface Around {
  readonly inView: Outer | null
  /** The `Outer` of the slot that holds an element. It renders the tree, if that has not happened yet. */
  outerOf(element: Node): Outer | undefined
}

/** The nearest of our components. */
export const AROUND = /* @__PURE__ */ new InjectionToken<Around>('vdtree')

/** Call it while a component is constructed. The result finds that component's `Outer`. */
export function injectOuter(): [find: () => Outer | undefined, inView: Outer | null] {
  const inView = inject(IN_VIEW, { optional: true })
  const around = inject(AROUND, { optional: true, skipSelf: true })
  const element = inject(ElementRef, { optional: true })?.nativeElement as Node
  // A template has the ancestors of the place where it is written, and is shown elsewhere.
  const isNearer = around && around.inView === inView
  return [() => (isNearer ? around.outerOf(element) : (inView ?? undefined)), inView]
}
