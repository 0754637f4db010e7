import type { Instance } from '../render/instance'
import { attributeValue, canBeProperty, isObjectProperty, type PropRule } from '../html/props'
import { VALUE, type Noted } from './notes'
import { setStyle } from './style'
import { setText } from './text'
import { unhidden } from './unhidden'

/** Writes a prop that is an attribute, a class or a style. */
export function setAttribute(
  element: Noted,
  rule: PropRule,
  value: unknown,
  previous: unknown,
  owner: Instance,
): void {
  if (rule.kind === 'style') return setStyle(element, value, previous, owner)
  const { name, namespace } = rule
  const text = attributeValue(rule, value, owner)
  if (name === 'value') element[VALUE] = value
  if (namespace && text !== null) unhidden(element).setAttributeNS(namespace, name, text as string)
  else setText(element, name, text, value, previous)
}

/** Whether a custom element takes this prop as a property: it has one of its own, or the value is an object. */
export function isCustomProperty(element: object, rule: PropRule, value: unknown): boolean {
  return (
    isObjectProperty(rule, value) ||
    (rule.prop in element && !(rule.prop in HTMLElement.prototype) && canBeProperty(rule))
  )
}

/** Writes a property of a custom element. */
export function setCustomProperty(
  element: Element,
  rule: PropRule,
  value: unknown,
  owner: Instance,
): void {
  // The element is likely to hand a URL on to a link.
  const isUrl = rule.kind === 'url' && (typeof value === 'string' || value instanceof URL)
  const safe = isUrl ? attributeValue(rule, value, owner) : value
  Reflect.set(element, rule.prop, isUrl && safe === `${value}` ? value : safe)
}

/** Whether a prop of a built-in element needs `setProperty`, once the element is in the document. */
export function needsProperty(rule: PropRule): boolean {
  return rule.kind === 'property'
    ? !rule.ofField
    : rule.kind === 'boolean' && /^(muted|selected|autofocus)$/.test(rule.name)
}

/** Writes what an attribute cannot say, or says only to the parser. */
export function setProperty(
  element: Element,
  rule: PropRule,
  value: unknown,
  isNew: boolean,
): void {
  element = unhidden(element)
  if (rule.name === 'autofocus') {
    // The browser honours the attribute once per page, and a component expects it on each mount.
    if (isNew && value) (element as HTMLElement).focus()
    return
  }
  const name = rule.name.replace(
    /(time|rate|object|top|left|index)$/,
    (word) => word[0]!.toUpperCase() + word.slice(1),
  )
  const current: unknown = Reflect.get(element, name)
  if (typeof current === 'boolean') Reflect.set(element, name, !!value)
  else if (value != null || typeof current === 'object') Reflect.set(element, name, value ?? null)
}
