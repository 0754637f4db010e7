import { isNode, itemsOf, plainText, type ElementNode } from 'vdtree/target'

/** For an element that leads back to HTML: whether React and Vue, which know that only of `foreignObject`, must be told. */
export function hidesHtml({ tag, content }: ElementNode): boolean {
  if (tag === 'foreignObject' || plainText(content, false) !== undefined) return false
  return !(itemsOf(content) ?? [content]).some(
    (child) => isNode(child) && (child.tag === 'mglyph' || child.tag === 'malignmark'),
  )
}
