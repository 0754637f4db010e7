import { development, FALLBACK_MARK, nest, parseMarkup, taskOf, unhidden } from 'vdtree/target'
import type { ComponentNode, GateNode, HostNode, Namespace, RawNode, Resolved } from 'vdtree/target'
import { DomInstance } from '../component'
import { listOf, mount, mountText, resolve } from '../mount'
import { insert, Mounted, textRecord } from '../mounted'
import { keepResult } from './async'
import { closingMark, Cursor, describeNode, isComment } from './cursor'
import { claimElement } from './element'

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
function claim(node: Resolved, cursor: Cursor, owner: DomInstance, namespace: Namespace): Mounted {
  if (typeof node === 'string') return textRecord(node, claimText(node, cursor, owner))
  switch (node.kind) {
    case 'element':
      return claimElement(node, cursor, owner, namespace)
    case 'component':
      return claimComponent(node, cursor, owner, namespace)
    case 'gate':
      return claimGate(node, cursor, owner, namespace)
    case 'fragment':
    case 'catch':
      return claimContent(node, cursor, owner, namespace)
    case 'raw':
      return claimMarkup(node, cursor, owner, namespace)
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

function claimContent(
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
  if (taskOf(node) && keepResult(mounted, cursor, owner, namespace)) return mounted
  const instance = (mounted.extra = new DomInstance(node, owner, owner.host, mounted, namespace))
  instance.begin(node, owner.innerScope)
  mounted.children = claimList(instance.output, cursor, instance, namespace)
  instance.end()
  return mounted
}

function claimGate(
  node: GateNode,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const start = cursor.peek()
  const end = isComment(start, FALLBACK_MARK) && closingMark(start)
  if (!end) return claimContent(node, cursor, owner, namespace)

  // The server has not sent the content, so the browser renders it, behind the server's fallback.
  const mounted = new Mounted(node, null)
  mounted.extra = [
    mount(
      node.content as Resolved,
      unhidden(owner.document).createDocumentFragment(),
      null,
      owner,
      namespace,
    ),
  ]
  const fallback = new Cursor(cursor.parent, start.nextSibling, end, cursor.mismatches)
  mounted.children = [claim(node.props.fallback as Resolved, fallback, owner, namespace)]
  fallback.finish(owner)
  cursor.next = end.nextSibling
  // With its marks gone, a stream that is still open leaves this place alone.
  start.remove()
  end.remove()
  owner.invalidate()
  return mounted
}

function claimMarkup(
  node: RawNode,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const mounted = new Mounted(node, mountText('', cursor.parent, cursor.next, owner))
  try {
    for (const expected of parseMarkup(
      owner.document,
      node.tag,
      namespace,
      unhidden(cursor.parent as Element).localName,
    )) {
      const found = cursor.peek()
      if (expected.nodeType === 3) claimText(expected.nodeValue!, cursor, owner)
      else if (expected.isEqualNode(found)) cursor.take()
      else {
        if (development && process.env.NODE_ENV !== 'production')
          cursor.report(
            `the markup ${describeNode(expected)}`,
            `other ${describeNode(found)}`,
            owner,
          )
        if (found?.nodeName === expected.nodeName) cursor.drop()
        insert(cursor.parent, expected, cursor.next)
      }
    }
  } catch (error) {
    owner.report(error)
  }
  mounted.extra = mountText('', cursor.parent, cursor.next, owner)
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
  mounted.extra = mountText('', cursor.parent, cursor.next, owner)
  return mounted
}
