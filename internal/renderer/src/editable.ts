// The content of an editable element is the user's too, so no diff may write it.

import { isNode, plainText, unhidden, type ElementNode, type RawNode } from 'vdtree/target'

export type EditableContent = string | RawNode

export function isEditable({ props }: ElementNode): boolean {
  return 'contenteditable' in props || 'contentEditable' in props
}

/** The content of an editable element, if it is all text or all markup. */
export function editableContent(node: ElementNode): EditableContent | undefined {
  if (!isEditable(node)) return undefined
  const { content } = node
  return isNode(content) && content.kind === 'raw' ? content : plainText(content, false)
}

/** What each element was last given. */
export const givenContent: WeakMap<Element, string> = /* @__PURE__ */ new WeakMap()

/** Writes content that has changed, unless the element shows it already, as it does after typing. */
export function showEditable(
  element: Element,
  content: EditableContent,
  fromServer?: boolean,
): void {
  const isText = typeof content === 'string'
  const text = isText ? content : `${content.tag}`
  const last = givenContent.get(element) ?? (fromServer ? text + +isText : '1')
  givenContent.set(element, text + +isText)
  if (last === text + +isText) return
  const members = unhidden(element as HTMLElement)
  if (!isText) {
    if (members.innerHTML !== text) members.innerHTML = content.tag
  } else if (
    members.textContent !== text &&
    (!members.isContentEditable || members.innerText !== text)
  )
    members.textContent = text
}
