// The server's element or text for a node, and how they differ.

import { shownBy } from 'vdtree-renderer'
import { LENT } from 'vdtree-rules'
import { development, unhidden } from 'vdtree/target'
import type { DomInstance } from '../component'
import { isElementNamed, mountText, nextOf } from '../mounted'
import { describeNode, type Cursor } from './cursor'

/** The server's element for a node, if it is next, or next but one. */
export function find(name: string, cursor: Cursor, owner: DomInstance): Element | undefined {
  if (isElementNamed(cursor.peek(), name)) return cursor.take() as Element
  while (cursor.peek()?.nodeType === 3 && !cursor.next!.nodeValue!.trim()) cursor.drop()
  const found = cursor.peek()
  if (!isElementNamed(found, name)) {
    if (development && process.env.NODE_ENV !== 'production')
      cursor.report(`<${name}>`, describeNode(found), owner)
    const next = found && nextOf(cursor.next!)
    if (next === cursor.end || !isElementNamed(shownBy(next), name)) return undefined
    cursor.drop()
  }
  return cursor.take() as Element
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

/** `AsChild` may have given it attributes on the server, in Svelte or as the child of a custom element. */
function isLentTo(element: Element): boolean {
  return LENT in element || `${unhidden(element).parentElement?.localName}`.includes('-')
}

/** Whether an element has the attribute `name` with this text. If not, that is reported, and a style is cleared. */
export function hasAttribute(
  element: Element,
  name: string,
  text: string | true | null,
  cursor: Cursor,
  owner: DomInstance,
): boolean {
  const members = unhidden(element)
  const expected = text === true ? '' : text && `${text}`
  const found = members.getAttribute(name)
  if (expected === found) return true
  if (development && process.env.NODE_ENV !== 'production' && !isLentTo(element))
    cursor.report(
      `<${members.localName.toLowerCase()} ${name}=${JSON.stringify(expected)}>`,
      JSON.stringify(found),
      owner,
    )
  if (name === 'style') members.removeAttribute(name)
  return false
}

/** Removes an attribute that the tree does not have. */
export function dropAttribute(
  element: Element,
  name: string,
  cursor: Cursor,
  owner: DomInstance,
): void {
  const members = unhidden(element)
  if (development && process.env.NODE_ENV !== 'production' && !isLentTo(element))
    cursor.report(`<${members.localName.toLowerCase()}> without ${name}`, 'it', owner)
  members.removeAttribute(name)
}
