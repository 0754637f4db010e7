import type { Instance } from '../render/instance'
import { attributeValue, canBeProperty, isObjectProperty, type PropRule } from '../html/props'
import { styleDeclarations } from '../html/style'
import { CLASS, STYLE, VALUE, type Noted } from './notes'
import { unhidden } from './unhidden'

/** Writes a prop that is an attribute, a class or a style. */
export function setAttribute(
  element: Noted,
  rule: PropRule,
  value: unknown,
  previous: unknown,
  owner: Instance,
): void {
  if (rule.kind === 'style')
    return setStyle(element as Noted & ElementCSSInlineStyle, value, previous, owner)
  const { name, namespace } = rule
  const text = attributeValue(rule, value, owner)
  if (rule.kind === 'class' && typeof value === 'object') {
    // An unchanged class is not written, which would wipe out those that other code has added.
    if (previous && typeof previous === 'object' && element[CLASS] === text) return
    element[CLASS] = text
  }
  if (name === 'value') element[VALUE] = value
  const members = unhidden(element)
  if (text === null) members.removeAttribute(name)
  else if (namespace) members.setAttributeNS(namespace, name, text as string)
  else members.setAttribute(name, text === true ? '' : text)
}

/** Goes through the CSSOM, which a strict Content Security Policy allows where it blocks the attribute. */
function setStyle(
  element: Noted & ElementCSSInlineStyle,
  value: unknown,
  previous: unknown,
  owner: Instance,
): void {
  const members = unhidden(element)
  const { style } = members
  const old = element[STYLE]
  if (typeof value === 'string') {
    style.cssText = value
    if (old) element[STYLE] = undefined
  } else {
    const declarations = typeof value === 'object' && value ? styleDeclarations(value, owner) : []
    if (
      old?.length === declarations.length &&
      old.every(
        ([name, text], at) => name === declarations[at]![0] && text === declarations[at]![1],
      )
    )
      return
    element[STYLE] = declarations
    if (typeof previous === 'string') style.cssText = ''
    // All are written again, in order, because a shorthand and its longhands overwrite each other.
    for (const [name] of old ?? []) style.removeProperty(name)
    for (const [name, text] of declarations) {
      const plain = text.replace(/!\s*important\s*$/i, '')
      style.setProperty(name, plain, plain === text ? '' : 'important')
    }
  }
  // Reading first makes Chromium write the attribute out; otherwise it would come back, empty.
  if (!style.length && members.getAttribute('style') !== null) members.removeAttribute('style')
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
