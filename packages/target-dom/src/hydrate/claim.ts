import { failWithout, isTemplate } from 'vdtree-border'
import { development, nest } from 'vdtree/target'
import type { ComponentNode, HostNode, Namespace, Resolved } from 'vdtree/target'
import { DomInstance } from '../component'
import { listOf, mount, mountText, resolve, type Place } from '../mount'
import { Mounted, textRecord } from '../mounted'
import { optional } from '../optional'
import { describeNode, type Cursor } from './cursor'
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
    case 'raw':
    case 'gate':
      if (isTemplate(node)) return claimTemplate(node, cursor, owner, namespace)
      return optional.claim ? optional.claim(node, cursor, owner, namespace) : failWithout(owner)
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

export function claimText(text: string, cursor: Cursor, owner: DomInstance): ChildNode {
  const found = text ? cursor.peek() : null
  if (found?.nodeType !== 3) {
    if (development && process.env.NODE_ENV !== 'production' && text)
      cursor.report(JSON.stringify(text), describeNode(found), owner)
    return mountText(text, cursor.parent, cursor.next, owner)
  }
  const dom = found as Text
  if (!dom.data.startsWith(text)) {
    if (development && process.env.NODE_ENV !== 'production')
      cursor.report(JSON.stringify(text), describeNode(dom), owner)
    dom.data = text
  } else if (dom.length > text.length) {
    // The parser joins adjacent texts.
    dom.splitText(text.length)
  }
  return cursor.take()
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
  const instance = (mounted.extra = new DomInstance(node, owner, owner.host, mounted, namespace))
  instance.begin(node, owner.innerScope)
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
