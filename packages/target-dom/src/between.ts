// A tree among a host's own nodes, with no optional part but those that have been installed.

import { namespaceIn, unhidden, type Scope } from 'vdtree/target'
import { hydrateRange } from './hydrate/range'
import { eachNode } from './mounted'
import { mountAt, Root, type HostOptions } from './root'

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

/** The top-level DOM nodes that a tree has now. There is at least one. */
export function nodesOf(tree: Embedded): ChildNode[] {
  const nodes: ChildNode[] = []
  eachNode((tree as Root).mounted, (node) => nodes.push(node))
  return nodes
}
