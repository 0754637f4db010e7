import { parseMarkup, rootChild, type Namespace, type RawNode } from 'vdtree/target'
import { mountPortal, patchGate, patchPortal } from './away'
import type { DomInstance } from './component'
import { mountElement, patchElement } from './element'
import { mountRange } from './mount'
import type { Mounted } from './mounted'
import { optional } from './optional'

function mountRaw(
  node: RawNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  return mountRange(node, parent, before, owner, (end) =>
    parseMarkup(owner.document, node.tag, namespace, `${end.parentElement?.localName}`),
  )
}

const GENERAL = {
  mountElement,
  patchElement,
  mountRaw,
  mountPortal,
  patchPortal,
  patchGate,
  rootChild,
}

/** What shows the nodes that compiled code does not make. */
export type General = typeof GENERAL

/** Lets the renderer show any element, markup, portals and `Suspense`. */
export function installGeneral(): void {
  optional.general = GENERAL
}
