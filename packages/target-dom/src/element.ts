import { withRest, type Attached } from 'vdtree-template'
import { editableContent, givenContent, showEditable } from 'vdtree-renderer'
import {
  Attachment,
  checkVoid,
  createElementIn,
  namespaceInside,
  namespaceOf,
  NO_PROPS,
  setProps,
  tagRuleOf,
  unhidden,
} from 'vdtree/target'
import type { ElementNode, Namespace, Props, TagRule } from 'vdtree/target'
import type { DomInstance } from './component'
import { patchContent, soleText } from './content'
import { mount, mountContent } from './mount'
import { release } from './patch'
import { insert, Mounted } from './mounted'

/** Where an element's children go. */
export function insideOf(element: Element, tag: TagRule): Element | DocumentFragment {
  return (tag.name === 'template' && (element as HTMLTemplateElement).content) || element
}

function namespaceFor(
  node: ElementNode,
  tag: TagRule,
  owner: DomInstance,
  around: Namespace,
): Namespace {
  return namespaceOf(tag.name, around || owner.host.guess!(node))
}

export function mountElement(
  node: ElementNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  around: Namespace,
): Mounted {
  const { props, content } = node
  let tag: TagRule, namespace: Namespace, element: Element, needsAttachment: boolean
  try {
    tag = tagRuleOf(node.tag, owner)
    checkVoid(tag, content, owner)
    namespace = namespaceFor(node, tag, owner, around)
    element = createElementIn(owner.document, namespace, node.tag, props.is)
    needsAttachment =
      props !== NO_PROPS && setProps(element, tag, props, NO_PROPS, owner, namespace === 'html')
  } catch (error) {
    owner.report(error)
    return mount('', parent, before, owner, around)
  }
  const mounted = new Mounted(node, element)
  const text = soleText(content)
  const editable = needsAttachment ? editableContent(node) : undefined
  if (editable !== undefined) owner.attempt(() => showEditable(element, editable))
  else if (text === undefined && tag.name !== 'noscript') {
    const inside = namespaceInside(tag.name, namespace, props)
    mounted.children = mountContent(content, insideOf(element, tag), null, owner, inside, true)
  } else if (text) setText(insideOf(element, tag), text, tag)
  if (needsAttachment) attach(mounted, tag, props, owner)
  insert(parent, element, before)
  return mounted
}

export function patchElement(
  mounted: Mounted,
  node: ElementNode,
  owner: DomInstance,
  around: Namespace,
): void {
  const previous = mounted.node as ElementNode
  const element = mounted.dom as Element
  const { props, content } = node
  const tag = tagRuleOf(node.tag, owner)
  const namespace = namespaceFor(node, tag, owner, around)
  let needsAttachment: boolean
  try {
    checkVoid(tag, content, owner)
    needsAttachment =
      props !== previous.props &&
      setProps(element, tag, props, previous.props, owner, namespace === 'html')
  } catch (error) {
    return owner.report(error)
  }
  mounted.node = node

  const text = soleText(content)
  const inside = insideOf(element, tag)
  const editable = needsAttachment || mounted.extra ? editableContent(node) : undefined
  const wasEditable = !!mounted.extra && givenContent.has(element)
  if (wasEditable !== (editable !== undefined)) {
    mounted.children?.forEach(release)
    mounted.children = wasEditable ? [] : null
    unhidden(inside).textContent = ''
    givenContent.delete(element)
  }
  if (editable !== undefined) owner.attempt(() => showEditable(element, editable))
  else if (tag.name === 'noscript') unhidden(inside).textContent = text ?? ''
  else {
    const within = namespaceInside(tag.name, namespace, props)
    mounted.children = patchContent(
      mounted.children,
      inside,
      previous.content,
      content,
      owner,
      within,
    )
  }
  if (needsAttachment || mounted.extra) attach(mounted, tag, props, owner)
}

function setText(inside: Element | DocumentFragment, text: string, tag: TagRule): void {
  // `textContent` is the fastest way, but Trusted Types forbid it on a script, and a custom element may have children.
  if (tag.isCustom || tag.name === 'script') inside.prepend(text)
  else unhidden(inside).textContent = text
}

export function attach(
  mounted: Mounted,
  tag: TagRule,
  props: Props,
  owner: DomInstance,
  fromServer = false,
): void {
  let attachment = mounted.extra as Attached | null
  if (!attachment || attachment.isRefAlone) {
    const whole = new Attachment(mounted.dom as Element, tag, owner)
    attachment = mounted.extra = attachment ? withRest(attachment, whole) : whole
  }
  try {
    attachment.update(props, fromServer)
  } catch (error) {
    owner.report(error)
  }
}
