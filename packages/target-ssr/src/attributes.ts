import {
  attributeValue,
  checkHandler,
  development,
  isFieldProp,
  isObjectProperty,
  isOverridden,
  ruleOf,
} from 'vdtree/target'
import type { FieldStart, Instance, Props, TagRule } from 'vdtree/target'
import { escapeAttribute } from './escape'

/** An element's attributes, each with a space before it. `start` is given for a field. */
export function printAttributes(
  tag: TagRule,
  props: Props,
  start: FieldStart | undefined,
  owner: Instance,
): string {
  let html = ''
  for (const prop in props) {
    const value = props[prop]
    if (value == null || prop === 'children') continue
    const rule = ruleOf(prop, owner)
    if (development && process.env.NODE_ENV !== 'production' && rule.kind === 'event')
      checkHandler(rule, value, owner)
    if (isOverridden(rule, props)) continue
    if (start && isFieldProp(tag, rule, value)) {
      html += printFieldState(tag, prop, props, start)
      continue
    }
    // A custom element gets an object as a property, which HTML cannot hold.
    if (tag.isCustom && isObjectProperty(rule, value)) continue
    const text = attributeValue(rule, value, owner)
    if (text === true) html += ' ' + rule.name
    else if (text !== null) html += ' ' + rule.name + '="' + escapeAttribute('' + text) + '"'
  }
  return html
}

function printFieldState(tag: TagRule, prop: string, props: Props, start: FieldStart): string {
  if (tag.name === 'details') return start.open ? ' open' : ''
  if (tag.name !== 'input') return ''
  if (prop === (props.checked != null ? 'checked' : 'defaultChecked'))
    return start.checked ? ' checked' : ''
  if (prop !== (props.value != null ? 'value' : 'defaultValue') || start.value === undefined)
    return ''
  return ` value="${escapeAttribute(start.value as string)}"`
}
