import type { AnyNode, ElementOwner, Instance, Namespace } from 'vdtree/target'
import { setText, type AttributeText } from 'vdtree-rules'
import type { Attribute, Template, TemplateNode, Values } from './types'

export function isTemplate(node: AnyNode): node is TemplateNode {
  return (node as Partial<TemplateNode>).template !== undefined
}

/** The namespace of a template's element and of its children. No plain tag leads back to HTML. */
export function namespaceAt({ tag }: Template, around: Namespace): Namespace {
  return around === 'html' && tag === 'svg' ? tag : around
}

export function valueIn({ as, hole, ends, value }: Attribute, values: Values): unknown {
  return !as ? value : ends ? ends[0] + values[hole] + ends[1] : values[hole]
}

export function textIn(attribute: Attribute, value: unknown, owner: Instance): AttributeText {
  return value == null
    ? null
    : attribute.as
      ? attribute.as.toText(value, attribute, owner)
      : attribute.text
}

/** Makes one attribute or listener of an element go from `old` to `value`. */
export function writeAttribute(
  element: Element,
  attribute: Attribute,
  value: unknown,
  old: unknown,
  owner: ElementOwner,
): void {
  const { as, name } = attribute
  // A class or a style may have changed inside.
  if (
    value == null
      ? old == null
      : value === old && (typeof value !== 'object' || (name !== 'class' && name !== 'style'))
  )
    return
  try {
    if (as?.write) as.write(element, attribute, value, old, owner)
    else setText(element, name, textIn(attribute, value, owner), value, old)
  } catch (error) {
    owner.report(error)
  }
}

/** Makes an element go from some attributes and their values to others. */
export function writeAttributes(
  element: Element,
  attributes: readonly Attribute[],
  values: Values,
  previous: readonly Attribute[],
  old: Values,
  owner: ElementOwner,
): void {
  const twinIn = (list: readonly Attribute[], { name, type }: Attribute): Attribute | undefined =>
    list.find((other) => other.name === name && other.type === type)
  const isSame = attributes === previous
  if (!isSame)
    for (const was of previous)
      if (!twinIn(attributes, was))
        writeAttribute(element, was, undefined, valueIn(was, old), owner)
  for (const attribute of attributes) {
    const was = isSame ? attribute : twinIn(previous, attribute)
    writeAttribute(element, attribute, valueIn(attribute, values), was && valueIn(was, old), owner)
  }
}
