import type { Instance } from '../render/instance'
import { development } from '../errors'
import { listenerOf } from '../html/events'
import { isFieldProp } from '../html/fields'
import { checkHandler, isOverridden, ruleOf, type PropRule } from '../html/props'
import type { TagRule } from '../html/tags'
import { withSourceLast } from '../html/image'
import { isBinding } from '../state/handle'
import { NO_PROPS, type Props } from '../node/node'
import { installProperties } from './attachment'
import { isCustomProperty, needsProperty, setAttribute, setCustomProperty } from './attributes'
import { fieldEvents } from './field'
import { setListener, subscribe, type Listen } from './listeners'

/** The component that an element belongs to, with what its host wants to know of listeners. */
export interface ElementOwner extends Instance {
  readonly document: Document
  readonly listen?: Listen
}

/** Makes an element's attributes and listeners go from `previous` to `props`. Returns whether it needs an `Attachment`. */
export function setProps(
  element: Element,
  tag: TagRule,
  props: Props,
  previous: Props,
  owner: ElementOwner,
  isHtml = false,
): boolean {
  installProperties()
  let needsAttachment = false
  if (tag.name === 'img') [props, previous] = [withSourceLast(props), withSourceLast(previous)]
  if (previous !== NO_PROPS) {
    for (const prop in previous) {
      const old = previous[prop]
      if (old == null || props[prop] != null || prop === 'children') continue
      const rule = ruleOf(prop, owner)
      // The attribute may still be there under another spelling.
      const twin = Object.keys(props).find(
        (other) => props[other] != null && ruleOf(other, owner).name === rule.name,
      )
      setProp(element, tag, rule, props[twin ?? prop], old, owner)
    }
  }
  for (const prop in props) {
    const value = props[prop]
    if (value == null || prop === 'children') continue
    const old = previous === NO_PROPS ? undefined : previous[prop]
    // A class or style object may have changed inside.
    if (value === old && typeof value !== 'object') continue
    // The commonest prop by far, and `className` is the faster way in. Only HTML has it as a string.
    const isClass = prop === 'class' || (prop === 'className' && props.class == null)
    if (isClass && isHtml && typeof value === 'string' && value && tag.name !== 'form') {
      element.className = value
      continue
    }
    const rule = ruleOf(prop, owner)
    if (
      isOverridden(rule, props) ||
      (value === old && rule.kind !== 'class' && rule.kind !== 'style')
    )
      continue
    if (setProp(element, tag, rule, value, old, owner)) needsAttachment = true
  }
  return needsAttachment
}

function setProp(
  element: Element,
  tag: TagRule,
  rule: PropRule,
  value: unknown,
  old: unknown,
  owner: ElementOwner,
): boolean {
  if (rule.kind === 'event') {
    if (development && process.env.NODE_ENV !== 'production') checkHandler(rule, value, owner)
    const next = listenerOf(rule.prop, value)
    // A function in place of a function is for the same native listener.
    const isSwap = typeof value === 'function' && typeof old === 'function'
    setListener(element, next, isSwap ? undefined : listenerOf(rule.prop, old), owner.listen)
    return false
  }
  if (rule.kind === 'reserved') return rule.prop === 'ref'
  if (isFieldProp(tag, rule, value)) {
    if (isBinding(value))
      for (const type of fieldEvents(tag)) subscribe(element, { type }, owner.listen)
    return true
  }
  if (tag.isCustom && isCustomProperty(element, rule, value ?? old)) {
    if (old != null && !(rule.prop in element)) element.removeAttribute(rule.name)
    setCustomProperty(element, rule, value, owner)
    return false
  }
  if (rule.kind !== 'property') setAttribute(element, rule, value, old, owner)
  // The attachment also marks an element whose content may be the user's.
  return needsProperty(rule) || rule.name === 'contenteditable'
}
