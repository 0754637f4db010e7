// The parts of the general path, for the nodes that compiled code does not make.

import {
  parseMarkup,
  rootChild,
  type ElementNode,
  type Namespace,
  type RawNode,
} from 'vdtree/target'
import { mountPortal, patchGate, patchPortal } from './away'
import type { DomInstance } from './component'
import { mountElement, patchElement } from './element'
import { mountRange } from './mount'
import type { Mounted } from './mounted'
import { optional } from './optional'

const DIV = { tag: 'div', props: {} } as ElementNode

export function mountRaw(
  node: RawNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  return mountRange(node, parent, before, owner, (end) =>
    parseMarkup(
      owner.document,
      node.tag,
      namespace || owner.host.guess!(DIV),
      `${end.parentElement?.localName}`,
    ),
  )
}

export function installMarkup(): void {
  optional.mountRaw = mountRaw
}

export function installElements(): void {
  installMarkup()
  Object.assign(optional, { mountElement, patchElement, rootChild })
}

export function installPortals(): void {
  Object.assign(optional, { mountPortal, patchPortal })
}

export function installBoundaries(): void {
  optional.patchGate = patchGate
}

/** Lets the renderer show any node. */
export function installGeneral(): void {
  installElements()
  installPortals()
  installBoundaries()
}
