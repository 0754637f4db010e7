import { isTemplate } from 'vdtree-template'
import {
  identityOf,
  type AnyNode,
  type Attachment,
  type Namespace,
  type PortalNode,
  type Resolved,
} from 'vdtree/target'
import type { DomInstance } from './component'
import { mend } from './mend'
import { mount } from './mount'
import { eachNode, firstNode, removeNode, type Mounted } from './mounted'
import { part } from './optional'
import { patchTemplate } from './template'
import { unfold } from './unfold'

export function isSame(a: AnyNode, b: AnyNode): boolean {
  if (a.kind !== b.kind || (a.tag !== b.tag && identityOf(a) !== identityOf(b))) return false
  return a.kind !== 'portal' || a.props.to === (b as PortalNode).props.to
}

/** Makes a record show `node`. Returns it, or the record that has taken its place. */
export function patch(
  mounted: Mounted,
  node: Resolved,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const previous = mounted.node
  if (node === previous && (!owner.rescoped || typeof node === 'string')) return mounted

  if (typeof node === 'string' && typeof previous === 'string') {
    mend([mounted], owner)
    mounted.dom!.nodeValue = mounted.node = node
    return mounted
  }
  if (typeof node === 'string' || typeof previous === 'string' || !isSame(previous, node)) {
    mend([mounted], owner)
    release(mounted)
    const replacement = mount(node, null, firstNode(mounted), owner, namespace)
    removeNodes(mounted)
    return replacement
  }

  switch (node.kind) {
    case 'element':
      if (isTemplate(node) && isTemplate(previous)) patchTemplate(mounted, node, owner, namespace)
      else {
        if (mounted.spots) unfold(mounted, owner, namespace)
        part('patchElement', owner)(mounted, node, owner, namespace)
      }
      return mounted
    case 'component': {
      const instance = mounted.extra as DomInstance
      instance.update(node, owner.innerScope)
      // A skipped component keeps its old node, so that the new one is collected cheaply.
      mounted.node = instance.node
      return mounted
    }
    case 'fragment':
    case 'catch':
      mounted.children = owner.lists.patch(mounted.children!, node.content, null, owner, namespace)
      break
    case 'portal':
      part('patchPortal', owner)(mounted, node, owner)
      break
    case 'gate':
      part('patchGate', owner)(mounted, node, owner, namespace)
      break
    case 'raw':
    case 'host':
      // These nodes consist of their tag alone, which has not changed.
      break
  }
  mounted.node = node
  return mounted
}

/** Ends everything that lives in a record, from the outside in, while its nodes are still in place. */
export function release(mounted: Mounted): void {
  const { extra, children } = mounted
  if (extra) {
    if (Array.isArray(extra)) extra.forEach(unmount)
    else if (typeof mounted.node !== 'string')
      (extra as Partial<DomInstance | Attachment>).release?.()
  }
  if (children) for (let index = 0; index < children.length; index++) release(children[index]!)
}

export function removeNodes(mounted: Mounted): void {
  eachNode(mounted, removeNode)
}

export function unmount(mounted: Mounted): void {
  release(mounted)
  removeNodes(mounted)
}
