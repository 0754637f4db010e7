import {
  Attachment,
  checkVoid,
  createElementIn,
  namespaceInside,
  namespaceOf,
  NO_PROPS,
  setProps,
  tagRuleOf,
} from 'vdtree/target'
import type { ElementNode, Namespace, Props, TagRule } from 'vdtree/target'
import type { DomInstance } from './component'
import { patchList } from './list'
import { mount, mountContent } from './mount'
import { insert, Mounted } from './mounted'

/** The text of content that is one string or number. It is so common that it gets no record. */
export function soleText(content: unknown): string | undefined {
  if (typeof content === 'string') return content
  return typeof content === 'number' ? '' + content : content == null ? '' : undefined
}

/** Where an element's children go. */
export function insideOf(element: Element, tag: TagRule): Element | DocumentFragment {
  return (tag.name === 'template' && (element as HTMLTemplateElement).content) || element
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
    namespace = namespaceOf(tag.name, around)
    element = createElementIn(owner.document, namespace, node.tag, props.is)
    needsAttachment =
      props !== NO_PROPS && setProps(element, tag, props, NO_PROPS, owner, namespace === 'html')
  } catch (error) {
    owner.report(error)
    return mount('', parent, before, owner, around)
  }
  const mounted = new Mounted(node, element)
  const text = soleText(content)
  if (text === undefined) {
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
  const namespace = namespaceOf(tag.name, around)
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
  if (text === undefined || mounted.children) {
    if (!mounted.children) {
      // The text gets a record now, so that it can stay as the first child.
      const old = soleText(previous.content)!
      const dom = old && inside.firstChild
      mounted.children = dom ? [new Mounted(old, dom)] : []
    }
    mounted.children = patchList(
      mounted.children,
      content,
      inside,
      owner,
      namespaceInside(tag.name, namespace, props),
    )
  } else if (content !== previous.content) {
    const first = soleText(previous.content) ? inside.firstChild : null
    if (first?.nodeType === 3 && text) first.nodeValue = text
    else {
      first?.remove()
      if (text) inside.prepend(text)
    }
  }
  if (needsAttachment || mounted.extra) attach(mounted, tag, props, owner)
}

function setText(inside: Element | DocumentFragment, text: string, tag: TagRule): void {
  // `textContent` is the fastest way, but Trusted Types forbid it on a script, and a custom element may have children.
  if (tag.isCustom || tag.name === 'script') inside.prepend(text)
  else inside.textContent = text
}

export function attach(
  mounted: Mounted,
  tag: TagRule,
  props: Props,
  owner: DomInstance,
  fromServer = false,
): void {
  const attachment = (mounted.extra ??= new Attachment(
    mounted.dom as Element,
    tag,
    owner,
  )) as Attachment
  try {
    attachment.update(props, fromServer)
  } catch (error) {
    owner.report(error)
  }
}
