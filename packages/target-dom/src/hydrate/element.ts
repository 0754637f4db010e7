import { editableContent, isTheirs, replayEvents, showEditable } from 'vdtree-renderer'
import {
  attributeValue,
  checkVoid,
  isFieldProp,
  isOverridden,
  namespaceInside,
  namespaceOf,
  needsProperty,
  ruleOf,
  setProps,
  tagRuleOf,
  unhidden,
  rootNode,
} from 'vdtree/target'
import type { ElementNode, Namespace, Props, TagRule } from 'vdtree/target'
import { DomInstance } from '../component'
import { soleText } from '../content'
import { attach, insideOf } from '../element'
import { mount, mountContent } from '../mount'
import { Mounted } from '../mounted'
import { claimList } from './claim'
import { claimText, dropAttribute, find, hasAttribute } from './compare'
import { Cursor } from './cursor'

/**
 * Removes the attributes that the tree does not have, and returns the props that the element already
 * shows. Those are not written again: that would reload an iframe or restart a video.
 */
function reconcileAttributes(
  element: Element,
  tag: TagRule,
  props: Props,
  cursor: Cursor,
  owner: DomInstance,
): Props {
  const shown: Record<string, unknown> = {}
  const extra = new Set(unhidden(element).getAttributeNames())
  for (const prop in props) {
    const value = props[prop]
    if (value == null || prop === 'children') continue
    const rule = ruleOf(prop, owner)
    if (isOverridden(rule, props) || isFieldProp(tag, rule, value)) continue
    extra.delete(rule.name)
    // A browser hides a nonce, and a custom element may reflect its properties as it likes.
    if (
      rule.kind === 'event' ||
      rule.kind === 'reserved' ||
      rule.name === 'nonce' ||
      (tag.isCustom && rule.kind !== 'class')
    )
      continue
    const text = attributeValue(rule, value, owner)
    const isShown =
      isTheirs(tag.name, rule.name, props) || hasAttribute(element, rule.name, text, cursor, owner)
    // A strict CSP blocks a style attribute, and an option has to note the type of its value.
    if (isShown && rule.kind !== 'style' && rule.name !== 'value' && !needsProperty(rule))
      shown[prop] = value
  }
  for (const name of tag.isCustom ? [] : extra) {
    const isState =
      (tag.isField || tag.name === 'option') && /^(value|checked|selected)$/.test(name)
    if (!isState && !isTheirs(tag.name, name, props)) dropAttribute(element, name, cursor, owner)
  }
  return shown
}

export function claimElement(
  node: ElementNode,
  cursor: Cursor,
  owner: DomInstance,
  around: Namespace,
): Mounted {
  const { props, content } = node
  let tag: TagRule, element: Element | undefined, needsAttachment: boolean
  try {
    tag = tagRuleOf(node.tag, owner)
    checkVoid(tag, content, owner)
    element = find(tag.name, cursor, owner)
    needsAttachment =
      !!element &&
      setProps(element, tag, props, reconcileAttributes(element, tag, props, cursor, owner), owner)
  } catch (error) {
    owner.report(error)
    return mount('', cursor.parent, cursor.next, owner, around)
  }
  if (!element) return mount(node, cursor.parent, cursor.next, owner, around)

  const mounted = new Mounted(node, element)
  const parent = insideOf(element, tag)
  const inside = new Cursor(parent, unhidden(parent).firstChild, null, cursor.mismatches)
  const namespace = namespaceInside(tag.name, namespaceOf(tag.name, around), props)
  const text = soleText(content)
  // The server's text in these is escaped, or is the field's value, or is not parsed at all.
  const isOpaque = /^(script|style|textarea|noscript)$/.test(tag.name)
  const editable = editableContent(node)
  if (editable !== undefined) showEditable(element, editable, true)
  else if (tag.name === 'noscript') {
    // The server has run one component for all that is inside, and the ids after it count that one.
    if (text === undefined) new DomInstance(rootNode(null), owner, owner.host, mounted, namespace)
  } else if (isOpaque && text === undefined) {
    parent.replaceChildren()
    mounted.children = mountContent(content, parent, null, owner, namespace, true)
  } else if (!isOpaque) {
    if (text === undefined) mounted.children = claimList(content, inside, owner, namespace, true)
    else if (text) claimText(text, inside, owner)
    // A custom element may have made children of its own, and the browser fills a `selectedcontent`.
    if (!tag.isCustom && tag.name !== 'selectedcontent') inside.finish(owner)
  }
  replayEvents(element, props)
  if (needsAttachment || editable !== undefined) attach(mounted, tag, props, owner, true)
  return mounted
}
