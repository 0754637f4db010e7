import { isTemplate } from 'vdtree-template'
import { nest } from 'vdtree/target'
import type { ComponentNode, HostNode, Namespace, Resolved } from 'vdtree/target'
import type { DomInstance } from '../component'
import { listOf, mount, resolve, type Place } from '../mount'
import { Mounted, mountText, textRecord } from '../mounted'
import { optional, part } from '../optional'
import { claimText } from './compare'
import type { Cursor } from './cursor'
import { claimTemplate } from './template'

/** A host's child can take over the server's nodes that start at `first`. It returns the last of them. */
export type ClaimNodes = (first: ChildNode | null) => ChildNode | undefined

export function claimList(
  content: unknown,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
  mayBeEmpty = false,
): Mounted[] {
  const items = listOf(content, owner, mayBeEmpty)
  const list: Mounted[] = []
  nest(owner)
  for (let index = 0; index < items.length; index++)
    list.push(claim(resolve(items[index], owner), cursor, owner, namespace))
  owner.nesting--
  return list
}

/** Like `mount`, but takes the server's nodes where they fit. */
export function claim(
  node: Resolved,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  if (typeof node === 'string') return textRecord(node, claimText(node, cursor, owner))
  switch (node.kind) {
    case 'element':
      return isTemplate(node)
        ? claimTemplate(node, cursor, owner, namespace, claimList)
        : part('claimElement', owner)(node, cursor, owner, namespace)
    case 'raw':
      return part('claimMarkup', owner)(node, cursor, owner, namespace)
    case 'gate':
      return part('claimGate', owner)(node, cursor, owner, namespace)
    case 'component':
      return claimComponent(node, cursor, owner, namespace)
    case 'fragment':
    case 'catch':
      return claimContent(node, cursor, owner, namespace)
    case 'host':
      return claimHost(node, cursor, owner, namespace)
    case 'portal':
      return mount(node, cursor.parent, cursor.next, owner, namespace)
  }
}

export function claimContent(
  node: Exclude<Resolved, string>,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const mounted = new Mounted(node, null)
  mounted.children = claimList(node.content, cursor, owner, namespace)
  return mounted
}

function claimComponent(
  node: ComponentNode,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const mounted = new Mounted(node, null)
  if (optional.keepResult?.(mounted, cursor, owner, namespace)) return mounted
  const instance = (owner.host.hydrating = owner.childFor(node, mounted, namespace))
  instance.begin(node, owner.innerScope)
  owner.host.hydrating = undefined
  mounted.children = claimList(instance.output, cursor, instance, namespace)
  instance.end()
  return mounted
}

function claimHost(
  node: HostNode,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const last = (node.props.claim as ClaimNodes | undefined)?.(cursor.peek())
  if (!last) return mount(node, cursor.parent, cursor.next, owner, namespace)
  const mounted = new Mounted(node, mountText('', cursor.parent, cursor.next, owner))
  cursor.next = last.nextSibling
  const end = (mounted.extra = mountText('', cursor.parent, cursor.next, owner))
  ;(node.props.place as Place)?.(end)
  return mounted
}
