import type { NgZone } from '@angular/core'
import type { Lenient } from 'vdtree-border'
import type { Scope } from 'vdtree/target'
import type { Views } from './guests'

declare const ngServerMode: boolean | undefined

/** Angular's build replaces the flag, and so leaves the other side's code out. */
export const isServer = (): boolean => typeof ngServerMode !== 'undefined' && ngServerMode

export interface PlaceOptions extends Lenient {
  host: Element
  views: Views
  zone: NgZone
  onError(error: unknown): void
}

/** Where a tree stands in its host element. The server and the browser each have their own kind. */
export interface Place {
  /** The effects of the first showing wait for `settle`. */
  show(child: unknown, scope: Scope | undefined): void
  /** Angular has checked all that is inside. */
  settle(): void
  destroy(): void
}

/** Starts the text of the comment ahead of a tree that a server has printed. */
export const TREE_MARK = 'v:'

/** The host elements that show nothing of their own. */
export const transparent: WeakSet<Node> = /* @__PURE__ */ new WeakSet()
