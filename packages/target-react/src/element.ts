import { useState, type ElementType, type ReactElement } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import {
  checkVoid,
  escapeRawText,
  fieldStart,
  isNode,
  itemsOf,
  namespaceInside,
  namespaceOf,
  tagRuleOf,
} from 'vdtree/target'
import type { ElementNode, FieldStart, Namespace, TagRule } from 'vdtree/target'
import { convertList } from './children'
import type { ReactInstance } from './instance'
import { convertProps, type ReactProps } from './props'

/** Content as one string, if there is only text in it. With `withRaw`, markup counts as text. */
function plainText(content: unknown, withRaw: boolean): string | undefined {
  if (content == null || typeof content === 'boolean') return ''
  if (typeof content !== 'object')
    return typeof content === 'function' ? undefined : String(content)
  if (isNode(content)) {
    if (content.kind === 'raw') return withRaw ? `${content.tag}` : undefined
    return content.kind === 'fragment' ? plainText(content.content, withRaw) : undefined
  }
  const texts = itemsOf(content)?.map((item) => plainText(item, withRaw))
  return !texts || texts.includes(undefined) ? undefined : texts.join('')
}

export function convertElement(
  node: ElementNode,
  key: string | undefined,
  owner: ReactInstance,
  around: Namespace,
): ReactElement {
  const { content } = node
  const tag = tagRuleOf(node.tag, owner)
  checkVoid(tag, content, owner)
  const namespace = namespaceOf(tag.name, around)
  const type = (namespace === 'html' ? tag.name : node.tag) as ElementType
  const props = convertProps(tag, node.props, owner)
  const isRawText = namespace === 'html' && (type === 'script' || type === 'style')
  // React wants one string in these.
  const text =
    isRawText || type === 'title' || type === 'textarea' || type === 'option'
      ? plainText(content, isRawText)
      : undefined

  let create = jsx
  if (tag.isVoid || content == null || type === 'textarea') {
    // No children.
  } else if (isRawText && text !== undefined && owner.fromServer) {
    props.dangerouslySetInnerHTML = owner.markup(escapeRawText(type as 'script' | 'style', text))
  } else if (text !== undefined || typeof content === 'string' || typeof content === 'number') {
    props.children = text ?? content
  } else if (isNode(content) && content.kind === 'raw')
    props.dangerouslySetInnerHTML = owner.markup(content.tag)
  else {
    props.children = convertList(
      content,
      owner,
      namespaceInside(tag.name, namespace, node.props.encoding),
    )
    create = jsxs
  }
  if (!tag.isField) return create(type, props, key)

  const start = fieldStart(tag, node.props)
  start.value ??= type === 'select' ? selectedValues(content) : text || undefined
  return jsx(Field, { tag, start, props, create }, key)
}

/** The values of the options marked `selected`, which React wants to be told on the `select`. */
function selectedValues(content: unknown): unknown[] | undefined {
  const values = (itemsOf(content) ?? [content]).flatMap((child) => {
    if (!isNode(child)) return itemsOf(child) ? (selectedValues(child) ?? []) : []
    if (child.tag !== 'option')
      return child.kind === 'component' ? [] : (selectedValues(child.content) ?? [])
    return child.props.selected ? [child.props.value ?? plainText(child.content, false)] : []
  })
  return values.length ? values : undefined
}

interface FieldProps {
  tag: TagRule
  start: FieldStart
  props: ReactProps
  create: typeof jsx
}

/** React gets a field as an uncontrolled one with unchanging defaults. Its attachment does the rest. */
function Field({ tag, start: latest, props, create }: FieldProps): ReactElement {
  const [first] = useState(latest)
  const all = { ...props }
  const { value } = latest.isFixed ? latest : first
  if (tag.name === 'details') {
    if (latest.open) all.open = true
  } else if (value !== undefined) {
    all.defaultValue =
      tag.name !== 'select' ? value : props.multiple ? [value].flat() : [value].flat().at(-1)
  }
  if (first.checked && tag.name === 'input') all.defaultChecked = true
  return create(tag.name as ElementType, all)
}
