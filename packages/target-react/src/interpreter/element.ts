import type { ElementType, ReactElement, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { editableContent, hidesHtml, isEditable, showEditable } from 'vdtree-renderer'
import { checkVoid, escapeRawText, escapeScriptAnywhere, fail, isNode } from 'vdtree/target'
import { namespaceInside, namespaceOf, plainText, tagRuleOf } from 'vdtree/target'
import type { AnyNode, ElementNode, Namespace, Props } from 'vdtree/target'
import type { ReactInstance } from '../components/instance'
import { inSpace } from '../components/space'
import { element, type ReactProps } from '../elements/content'
import { finishField } from '../elements/field'
import { byHand } from '../elements/hand'
import { markupOf } from '../elements/markup'
import { finishTextual } from '../elements/peculiar'
import { convertProps, replayWork, typeFor } from '../elements/props'
import { convertCustom } from './custom'
import { Editable, HtmlIn } from './holders'

const MAX_SERVER_LEVELS = 150

const asMarkup = (text: string): string =>
  text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;')

type Convert = (content: unknown, owner: ReactInstance, namespace: Namespace) => ReactNode

/** The content of a `script` or a `style`, for React's server. React 18 would escape it even in HTML, and 19 not even in SVG. */
function codeOf(
  node: ElementNode,
  text: string,
  namespace: Namespace,
  owner: ReactInstance,
): string {
  const type = node.tag.toLowerCase()
  if (namespace !== 'html') return asMarkup(text)
  return type === 'script' && (node.content as AnyNode).kind !== 'raw'
    ? escapeScriptAnywhere(text, node.props.type, owner)
    : escapeRawText(type as 'style', text)
}

export function convertElement(
  node: ElementNode,
  key: string | undefined,
  owner: ReactInstance,
  around: Namespace,
  convertContent: Convert,
): ReactElement {
  const { content } = node
  const { fromServer } = owner
  const tag = tagRuleOf(node.tag, owner)
  checkVoid(tag, content, owner)
  // When React's server runs out of stack it drops elements and says nothing, so we stop it first.
  if (fromServer && owner.level! >= MAX_SERVER_LEVELS)
    fail(
      `more than ${MAX_SERVER_LEVELS} elements are nested, which React's server cannot print,`,
      owner,
    )
  const namespace = namespaceOf(tag.name, around)
  const inside = namespaceInside(tag.name, namespace, node.props)
  const type = typeFor(tag, node.tag)
  const editable = tag.isField ? undefined : editableContent(node)
  const isCode = type === 'script' || type === 'style'
  const wantsText = isCode || type === 'title' || type === 'textarea' || type === 'option'
  const text = wantsText && content != null ? plainText(content, isCode) : undefined

  let children: unknown = text ?? content
  const isWhole = isNode(content) && content.kind === 'raw'
  const isText = typeof children === 'string' || typeof children === 'number'
  if (tag.isVoid || editable !== undefined) children = undefined
  else if (children != null && !isText && !isWhole) {
    owner.level!++
    children = convertContent(content, owner, inside)
    owner.level!--
  }

  if (tag.isField) return finishField(tag, { ...node.props, children }, key)
  if (/^(option|title|pre)$/.test(type) && !isEditable(node))
    return finishTextual(tag, { ...node.props, children }, key, type)
  const given: Props = node.props
  const props: ReactProps = tag.isCustom
    ? convertCustom(tag, given, owner)
    : convertProps(tag, given, replayWork(given, fromServer))
  props.children = children
  if (isCode && text !== undefined && fromServer) {
    props.children = undefined
    props.dangerouslySetInnerHTML = markupOf(codeOf(node, text, namespace, owner))
  }

  // The browser fills a `<selectedcontent>` itself.
  const isFilled = tag.name === 'selectedcontent' && content == null
  if (isFilled || isEditable(node)) {
    const isFrozen = isFilled || editable !== undefined
    if (isFrozen) props.suppressHydrationWarning = true
    // While hydrating, React 18 would write text back over what has been typed, but not markup.
    if (isFrozen && fromServer)
      props.dangerouslySetInnerHTML = markupOf(
        typeof editable === 'object' ? editable.tag : asMarkup(editable ?? ''),
      )
    if (editable !== undefined) byHand(props, (own) => showEditable(own, editable, fromServer))
    return jsx(Editable, { type, props, isFrozen }, key)
  }
  const result =
    inside !== namespace && children && !isWhole && hidesHtml(node)
      ? jsx(HtmlIn, { type, props, fromServer }, key)
      : element(type as ElementType, props, key)
  return inside === around ? result : jsx(Within, { inside, children: result }, key)
}

/** Provides the namespace to the vdtree trees that stand among React's elements inside it. */
function Within({ inside, children }: { inside: Namespace; children: ReactNode }): ReactNode {
  return inSpace(inside, children)
}
