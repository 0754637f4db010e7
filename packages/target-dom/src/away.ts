// Children that are mounted somewhere other than their place in the tree.

import {
  namespaceIn,
  queueJob,
  unhidden,
  type GateNode,
  type Namespace,
  type PortalNode,
  type Resolved,
} from 'vdtree/target'
import type { DomInstance } from './component'
import { patchList } from './list'
import { mend } from './mend'
import { mount, mountContent } from './mount'
import { firstNode, Mounted, move } from './mounted'
import { patch, unmount } from './patch'

export function mountPortal(node: PortalNode, placeholder: Text, owner: DomInstance): Mounted {
  const target = node.props.to ?? unhidden(owner.document).body
  const mounted = new Mounted(node, placeholder)
  // A host may make a tree long before it shows it.
  const early = owner.host.gate?.isMounting && new DocumentFragment()
  const job = early && {
    owner,
    run: () => (unhidden(target).append(early), mend(mounted.extra as Mounted[], owner)),
  }
  if (job) queueJob('attach', job)
  mounted.extra = mountContent(node.content, early || target, null, owner, namespaceIn(target))
  return mounted
}

export function patchPortal(mounted: Mounted, node: PortalNode, owner: DomInstance): void {
  mounted.extra = patchList(
    mounted.extra as Mounted[],
    node.content,
    null,
    owner,
    namespaceIn(node.props.to ?? null),
  )
}

/** While a gate is pending its content lives on in a fragment, and the fallback stands in. */
export function patchGate(
  mounted: Mounted,
  node: GateNode,
  owner: DomInstance,
  namespace: Namespace,
): void {
  mend(mounted.children!, owner)
  const hidden = mounted.extra as Mounted[] | null
  const shown = mounted.children![0]!
  const content = patch(hidden?.[0] ?? shown, node.content as Resolved, owner, namespace)
  const fallback = node.props.fallback as Resolved
  if (node.props.pending) {
    mounted.extra = [content]
    mounted.children = [
      hidden
        ? patch(shown, fallback, owner, namespace)
        : mount(fallback, null, firstNode(content), owner, namespace),
    ]
    if (!hidden) move(content, unhidden(owner.document).createDocumentFragment(), null)
  } else if (hidden) {
    move(content, null, firstNode(shown))
    unmount(shown)
    mounted.extra = null
    mounted.children = [content]
  }
}
