import { ElementRef, inject, InjectionToken } from '@angular/core'
import type { Outlet } from 'vdtree-embedding'

/** The `Outlet` of the nearest view that a tree has made from a template or a component. */
export const IN_VIEW = /* @__PURE__ */ new InjectionToken<Outlet>('vdtree view')

export interface Around {
  readonly inView: Outlet | null
  /** The `Outlet` of the slot that holds an element. It renders the tree, if that is due. */
  outletOf(element: Node): Outlet | undefined
}

/** The nearest of our components. */
export const AROUND = /* @__PURE__ */ new InjectionToken<Around>('vdtree')

/** Call it while a component is constructed. The result finds that component's `Outlet`. */
export function injectOutlet(): [find: () => Outlet | undefined, inView: Outlet | null] {
  const inView = inject(IN_VIEW, { optional: true })
  const around = inject(AROUND, { optional: true, skipSelf: true })
  const element = inject(ElementRef, { optional: true })?.nativeElement as Node
  // A template has the ancestors of the place where it is written, and is shown elsewhere.
  const isNearer = around && around.inView === inView
  return [() => (isNearer ? around.outletOf(element) : (inView ?? undefined)), inView]
}
