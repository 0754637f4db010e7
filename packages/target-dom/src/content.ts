// The children of an element.

import { unhidden, type Namespace } from 'vdtree/target'
import type { DomInstance } from './component'
import { isLeftover } from './mend'
import { mountText, nextOf, removeNode, textRecord, type Mounted } from './mounted'

/** The text of content that is one string or number. It is so common that it gets no record. */
export function soleText(content: unknown): string | undefined {
  if (typeof content === 'string') return content
  return typeof content === 'number' ? '' + content : content == null ? '' : undefined
}

/** Shows `content` in an element, and returns its records. With no `children`, it has shown the text `previous`. */
export function patchContent(
  children: Mounted[] | null,
  inside: Element | DocumentFragment,
  previous: unknown,
  content: unknown,
  owner: DomInstance,
  namespace: Namespace,
): Mounted[] | null {
  if (!children) {
    if (content === previous) return null
    const [old, text] = [soleText(previous)!, soleText(content)]
    const node = replaceText(inside, old, text ?? old, owner)
    if (text !== undefined) return null
    // The text gets a record now, so that it can stay as the first child.
    children = old ? [textRecord(old, node!)] : []
  }
  return owner.lists.patch(children, content, inside, owner, namespace)
}

/** Changes the text that an element starts with, also if others have replaced or split it. Returns its node. */
function replaceText(
  inside: ParentNode,
  old: string,
  text: string,
  owner: DomInstance,
): Text | undefined {
  let first = unhidden(inside).firstChild
  if (old && first?.nodeType === 3 && (first as Text).length === old.length) {
    if (text) return ((first.nodeValue = text), first as Text)
    return void first.remove()
  }
  for (let next; old && isLeftover(first); first = next) {
    next = nextOf(first)
    removeNode(first)
  }
  return text ? mountText(text, inside, first, owner) : undefined
}
