import { editableContent, hidesHtml } from 'vdtree-renderer'
import {
  checkVoid,
  escapeRawText,
  escapeScriptAnywhere,
  fieldStart,
  isChosen,
  namespaceInside,
  namespaceOf,
  plainText,
  rootNode,
  tagRuleOf,
} from 'vdtree/target'
import type { AnyNode, ElementNode, TagRule } from 'vdtree/target'
import type { VNode } from 'vue'
import { api } from './api'
import { inHtml } from './boundaries'
import type { VueInstance } from './instance'
import { keyAt } from './keys'
import type { Place } from './place'
import { convertProps, type VueProps } from './props'

/** Elements whose content the parser reads in a way of its own. */
const PECULIAR = new Set([
  'script',
  'style',
  'title',
  'textarea',
  'option',
  'pre',
  'listing',
  'noscript',
])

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
  const namespace = namespaceOf(tag.name, around.namespace)
  const isHtml = namespace === 'html'
  const type = isHtml ? tag.name : node.tag
  const { isServer } = owner.root
  const editable = editableContent(node)
  // With none of Vue's comments, which the user would edit along with the rest.
  if (editable !== undefined && isServer) {
    const props = convertProps(tag, node.props, key, owner)
    return typeof editable === 'string'
      ? api.createElementVNode(type, props, editable)
      : api.createElementVNode(type, { ...props, innerHTML: editable.tag })
  }
  // Vue does not know of the content that is written by hand, so the element starts afresh without it.
  if (editable !== undefined)
    return api.createElementVNode(
      type,
      convertProps(tag, node.props, `editable ${String(key)}`, owner, editable),
    )

  let props: VueProps | undefined
  let children: VNode[] | string | null | undefined
  if (PECULIAR.has(tag.name))
    children = peculiarContent(
      node,
      tag,
      (props = convertProps(tag, node.props, key, owner)),
      owner,
      around,
    )
  // A string replaces all the children, and a custom element may have made some.
  else if ((typeof content === 'string' || typeof content === 'number') && !tag.isCustom)
    children = '' + content
  if (children === undefined && content != null && !tag.isVoid) {
    let inside = around.inside(namespaceInside(tag.name, namespace, node.props), owner)
    if (type === 'select' && isServer) inside = inside.inSelect(fieldStart(tag, node.props).value)
    const before = old?.type === type && Array.isArray(old.children) ? old.children : undefined
    children = api.convertContent(content, owner, inside, before as VNode[] | undefined)
    // The parser drops a newline right after `<pre>`. A fragment starts with a comment.
    if (type === 'pre' || type === 'listing') children = [api.fragment(children, keyAt(0))]
    else if (!isHtml && inside.namespace === 'html' && hidesHtml(node))
      children = [inHtml(children, owner)]
  }
  // After the children, whose refs are set first.
  return api.createElementVNode(type, props ?? convertProps(tag, node.props, key, owner), children)
}

/** A browser skips what is in `noscript`. Under one instance, it has the same effect on later ids on both sides. */
function skippedContent(node: ElementNode, owner: VueInstance, around: Place): VNode[] | null {
  const inner = new api.VueInstance(rootNode(null), owner, owner.root)
  Object.assign(inner, { innerScope: owner.innerScope, fromServer: true })
  return owner.root.isServer ? api.convertContent(node.content, inner, around) : null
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
  if (name === 'noscript') return skippedContent(node, owner, around)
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
    const isTrusted = name === 'style' || (node.content as AnyNode).kind === 'raw'
    text = isTrusted
      ? escapeRawText(name, text)
      : escapeScriptAnywhere(text, node.props.type, owner)
    if (isServer) return ((props.innerHTML = text), null)
    // With no children, Vue leaves it as it was parsed, which depends on the namespace. It has run by now.
    if (text.startsWith('/*<![CDATA[')) return null
  }
  // Not a string, which Vue sets through `textContent`: Trusted Types forbid that on a script.
  return text === undefined ? undefined : text ? [api.createVNode(api.Text, keyAt(0), text)] : []
}
