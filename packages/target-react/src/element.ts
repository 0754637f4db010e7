import { Suspense, useState, type ElementType, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { editableContent, hidesHtml, isEditable, RESET } from 'vdtree-border'
import {
  checkVoid,
  escapeRawText,
  escapeScriptAnywhere,
  fieldStart,
  isNode,
  itemsOf,
  namespaceInside,
  namespaceOf,
  plainText,
  tagRuleOf,
} from 'vdtree/target'
import type { AnyNode, ElementNode, FieldStart, Namespace, TagRule } from 'vdtree/target'
import { childrenIn, convertContent, createElement, fragmentOf } from './children'
import { Editable, HtmlIn } from './holders'
import type { ReactInstance } from './instance'
import { convertProps, type ReactProps } from './props'

const EMPTY = { __html: '' }

const asMarkup = (text: string): string =>
  text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;')

export function convertElement(
  node: ElementNode,
  key: string | undefined,
  owner: ReactInstance,
  around: Namespace,
  old: ReactNode,
): ReactElement {
  const { content } = node
  const tag = tagRuleOf(node.tag, owner)
  checkVoid(tag, content, owner)
  owner.checkLevel()
  const namespace = namespaceOf(tag.name, around)
  const type = (namespace === 'html' ? tag.name : node.tag) as ElementType
  const editable = editableContent(node)
  const props = convertProps(tag, node.props, owner, editable)
  const isCode = type === 'script' || type === 'style'
  // React wants one string in these.
  const wantsText = isCode || type === 'title' || type === 'textarea' || type === 'option'
  const text = wantsText ? plainText(content, isCode) : undefined

  if (tag.name === 'selectedcontent' && content == null) {
    // The browser fills it.
    if (owner.fromServer) props.suppressHydrationWarning = true
    return jsx(
      Editable,
      {
        type,
        props: { ...props, dangerouslySetInnerHTML: owner.fromServer ? EMPTY : undefined },
        isFrozen: true,
      },
      key,
    )
  } else if (
    tag.isVoid ||
    content == null ||
    type === 'textarea' ||
    (editable !== undefined && !owner.fromServer)
  ) {
    // No children.
  } else if (typeof editable === 'string') {
    // While hydrating, React 18 would write text back over what has been typed, but not markup.
    props.dangerouslySetInnerHTML = owner.markup(asMarkup(editable))
  } else if (isCode && text !== undefined && owner.fromServer) {
    // React 18 would escape this text even in HTML, and React 19 would not even in SVG, where it is markup.
    props.dangerouslySetInnerHTML = owner.markup(
      namespace !== 'html'
        ? asMarkup(text)
        : type === 'script' && (content as AnyNode).kind !== 'raw'
          ? escapeScriptAnywhere(text, node.props.type, owner)
          : escapeRawText(type, text),
    )
  } else if (text !== undefined || typeof content === 'string' || typeof content === 'number') {
    props.children = text ?? content
  } else if (isNode(content) && content.kind === 'raw') {
    props.dangerouslySetInnerHTML = owner.markup(content.tag)
  } else if (type === 'pre') {
    // The parser drops a newline right after `<pre>`. React's server prints comments for a boundary.
    props.children = [jsx(Suspense, {}), fragmentOf(content, owner, namespace)]
  } else {
    const inside = namespaceInside(tag.name, namespace, node.props)
    owner.level++
    props.children = convertContent(content, owner, inside, childrenIn(old, type, key))
    owner.level--
    if (inside !== namespace && hidesHtml(node))
      return jsx(HtmlIn, { type, props, fromServer: owner.fromServer }, key)
  }
  if (isEditable(node) && !tag.isField) {
    if (editable !== undefined) props.suppressHydrationWarning = true
    return jsx(Editable, { type, props, isFrozen: editable !== undefined }, key)
  }
  if (!tag.isField) return createElement(type, props, key)

  const start = fieldStart(tag, node.props)
  start.value ??= type === 'select' ? selectedValues(content) : text || undefined
  const follows = start.isFixed || (RESET in node.props && node.props.value == null)
  const followsChecked = RESET in node.props && node.props.checked == null
  return jsx(Field, { tag, start, props, follows, followsChecked }, key)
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
  /** The default is the latest one, as where a consumer has given it. */
  follows: boolean
  followsChecked: boolean
}

/** React gets a field as an uncontrolled one with unchanging defaults. Its attachment does the rest. */
function Field({ tag, start: latest, props, follows, followsChecked }: FieldProps): ReactElement {
  const [first] = useState(latest)
  const all = { ...props }
  const { value } = follows ? latest : first
  if (tag.name === 'details') {
    all.open = latest.open
  } else if (value !== undefined) {
    all.defaultValue =
      tag.name !== 'select' ? value : props.multiple ? [value].flat() : [value].flat().at(-1)
  }
  const { checked } = followsChecked ? latest : first
  if ((checked || first.checked) && tag.name === 'input') all.defaultChecked = checked
  return createElement(tag.name as ElementType, all)
}
