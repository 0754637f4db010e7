import type { NgZone } from '@angular/core'
import type { Outlet } from 'vdtree-embedding'
import type { Views } from './guests'

declare const ngServerMode: boolean | undefined

/** Angular's build replaces the flag, and so leaves the other side's code out. */
export const isServer = (): boolean => typeof ngServerMode !== 'undefined' && ngServerMode

export interface PlaceOptions {
  host: Element
  views: Views
  zone: NgZone
  outlet: Outlet | undefined
  mayDiffer: boolean
  onRendered(): void
  onError(error: unknown): void
}

/** Where a tree stands in its host element. The server and the browser each have their own kind. */
export interface Stage {
  /** Its effects wait for `settle`. */
  show(child: unknown): void
  /** Angular has checked all that is inside. */
  settle(): void
  destroy(): void
}

/** The host elements that show nothing of their own. */
export const transparent: WeakSet<Node> = /* @__PURE__ */ new WeakSet()
