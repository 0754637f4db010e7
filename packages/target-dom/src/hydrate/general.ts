// The hydration of the nodes that compiled code does not make.

import { development, FALLBACK_MARK, parseMarkup, unhidden } from 'vdtree/target'
import type { GateNode, Namespace, RawNode, Resolved } from 'vdtree/target'
import type { DomInstance } from '../component'
import { installBoundaries, installElements, installMarkup, installPortals } from '../general'
import { mount } from '../mount'
import { insert, Mounted, mountText } from '../mounted'
import { optional } from '../optional'
import { keepResult } from './async'
import { claim, claimContent } from './claim'
import { claimText } from './compare'
import { closingMark, Cursor, describeNode, isComment } from './cursor'
import { claimElement } from './element'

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

export function installMarkupHydration(): void {
  installMarkup()
  optional.claimMarkup = claimMarkup
}

export function installElementsHydration(): void {
  installElements()
  Object.assign(optional, { claimElement, claimMarkup, keepResult })
}

export function installBoundariesHydration(): void {
  installBoundaries()
  Object.assign(optional, { claimGate, keepResult })
}

/** Lets the renderer show and hydrate any node. */
export function installClaiming(): void {
  installElementsHydration()
  installBoundariesHydration()
  installPortals()
}
