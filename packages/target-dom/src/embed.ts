// For targets that drive the DOM renderer from inside another framework.

import type { Scope } from 'vdtree/target'
import * as between from './between'
import type { Embedded } from './between'
import { installGeneral } from './general'
import { installClaiming } from './hydrate/general'
import type { HostOptions } from './root'

export { nodesOf, type Embedded } from './between'
export { pause } from './pause'
export type { ClaimNodes } from './hydrate/claim'
export type { HostOptions } from './root'

/** Renders a child ahead of `before`, under the providers in `scope`. */
export function mountBefore(
  child: unknown,
  before: ChildNode,
  options: HostOptions,
  scope?: Scope,
): Embedded {
  installGeneral()
  return between.mountBefore(child, before, options, scope)
}

/** Hydrates the server's nodes between two siblings. */
export function hydrateBetween(
  child: unknown,
  range: [ChildNode, ChildNode],
  options: HostOptions,
  scope?: Scope,
): Embedded {
  installClaiming()
  return between.hydrateBetween(child, range, options, scope)
}
