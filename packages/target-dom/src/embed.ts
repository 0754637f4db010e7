// For targets that drive the DOM renderer from inside another framework.

import { namespaceIn, unhidden, type Scope } from 'vdtree/target'
import { hydrateRange } from './hydrate/range'
import { pauseRoot } from './pause'
import { mountAt, Root, type HostOptions } from './root'

export type { ClaimNodes } from './hydrate/claim'
export type { HostOptions }

/** A tree inside a host's own DOM. */
export interface Embedded {
  update(child: unknown, scope?: Scope): void
  unmount(): void
}

/** Renders a child ahead of `before`, under the providers in `scope`. */
export function mountBefore(
  child: unknown,
  before: ChildNode,
  options: HostOptions,
  scope?: Scope,
): Embedded {
  const { parentNode, ownerDocument } = unhidden(before)
  const parent = parentNode!
  const root = new Root(ownerDocument!, namespaceIn(parent), options)
  root.start(child, mountAt(parent, before), scope)
  return root
}

/** Hydrates the server's nodes between two siblings. */
export function hydrateBetween(
  child: unknown,
  [start, end]: [ChildNode, ChildNode],
  options: HostOptions,
  scope?: Scope,
): Embedded {
  const parent = start.parentNode!
  const root = new Root(start.ownerDocument!, namespaceIn(parent), options)
  root.start(child, hydrateRange(parent, start.nextSibling, end), scope)
  return root
}

/**
 * For a host that takes a tree off the page and may put it back: cleans up its effects, refs and
 * portals, and keeps its state and its nodes. Call the result before the next `update`.
 */
export function pause(tree: Embedded): () => void {
  return pauseRoot(tree as Root)
}
