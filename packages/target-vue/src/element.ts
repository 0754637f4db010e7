import {
  checkVoid,
  escapeRawText,
  fieldStart,
  isChosen,
  namespaceOf,
  plainText,
  tagRuleOf,
} from 'vdtree/target'
import type { ElementNode, TagRule } from 'vdtree/target'
import { createElementVNode, createVNode, Text, type VNode } from 'vue'
import { convertContent, fragment, keyAt } from './children'
import type { VueInstance } from './instance'
import type { Place } from './place'
import { convertProps, type VueProps } from './props'

/** Elements whose content the parser reads in a way of its own. */
const PECULIAR = new Set(['script', 'style', 'title', 'textarea', 'option', 'pre', 'listing'])

export function convertElement(
  node: ElementNode,
  key: PropertyKey,
  owner: VueInstance,
  around: Place,
  old: VNode | undefined,
): VNode {
  const { content } = node
  const tag = tagRuleOf(node.tag, owner)
  checkVoid(tag, content, owner)
  const isHtml = namespaceOf(tag.name, around.namespace) === 'html'
  const type = isHtml ? tag.name : node.tag
  const props = convertProps(tag, node.props, key, owner)

  let children: VNode[] | string | null | undefined
  if (PECULIAR.has(tag.name)) children = peculiarContent(node, tag, props, owner, around)
  // A string replaces all the children, and a custom element may have made some.
  else if ((typeof content === 'string' || typeof content === 'number') && !tag.isCustom)
    children = '' + content
  if (children === undefined && content != null && !tag.isVoid) {
    let inside = around.inside(tag, node.props, owner)
    if (type === 'select' && owner.root.isServer)
      inside = inside.inSelect(fieldStart(tag, node.props).value)
    const before = old?.type === type && Array.isArray(old.children) ? old.children : undefined
    children = convertContent(content, owner, inside, before as VNode[] | undefined)
    // The parser drops a newline right after `<pre>`. A fragment starts with a comment.
    if (type === 'pre' || type === 'listing') children = [fragment(children, keyAt(0))]
  }
  return createElementVNode(type, props, children)
}

/** The content of an element in which Vue's comments would show, if it is all text. */
function peculiarContent(
  node: ElementNode,
  tag: TagRule,
  props: VueProps,
  owner: VueInstance,
  around: Place,
): VNode[] | null | undefined {
  const { name } = tag
  // Even a lone string in these takes the long way, which puts a fragment around it.
  if (name === 'pre' || name === 'listing') return undefined
  const { isServer } = owner.root
  const isCode = name === 'script' || name === 'style'
  let text = plainText(node.content, isCode)

  if (name === 'textarea') {
    const value = fieldStart(tag, node.props).value as string | undefined
    if (isServer) text = (value ?? text)?.replace(/^\n/, '\n\n')
    // With no children at all, Vue leaves the text to the field.
    else if (value !== undefined) return null
  } else if (name === 'option' && around.select?.value !== undefined) {
    const value = node.props.value ?? text?.replace(/[ \t\n\f\r]+/g, ' ').trim()
    props['^selected'] = isChosen(around.select.value, value)
  } else if (isCode && text && owner.fromServer && around.namespace === 'html') {
    text = escapeRawText(name, text)
    // Older parsers skip a `style` tag inside a `select`, and would read its text as markup.
    if (isServer && !around.select) return ((props.innerHTML = text), null)
  }
  // Not a string, which Vue sets through `textContent`: Trusted Types forbid that on a script.
  return text === undefined ? undefined : text ? [createVNode(Text, keyAt(0), text)] : []
}
