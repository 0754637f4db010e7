import type { EditableContent } from 'vdtree-renderer'
import { withSourceLast } from 'vdtree-rules'
import {
  attributeValue,
  checkHandler,
  development,
  fieldStart,
  isFieldProp,
  isObjectProperty,
  isOverridden,
  needsProperty,
  ruleOf,
} from 'vdtree/target'
import type { PropRule, Props, TagRule } from 'vdtree/target'
import { attachTo } from './attach'
import type { VueInstance } from './instance'
import { vueName } from './names'

export type VueProps = Record<string, unknown>

/** Vue writes the attributes. The other props mean something else to Vue, so vdtree writes them directly. */
function isByHand(tag: TagRule, rule: PropRule, value: unknown): boolean {
  // Vue sets `className`, which a field of that name hides in a form.
  if (rule.kind === 'class') return tag.name === 'form'
  return (
    rule.kind === 'event' ||
    rule.kind === 'style' ||
    tag.isCustom ||
    needsProperty(rule) ||
    isFieldProp(tag, rule, value) ||
    rule.kind === 'property' ||
    // An option notes the type of its value, for a bound `select`.
    (rule.name === 'value' && tag.name === 'option') ||
    !!rule.namespace
  )
}

/** The props for Vue that give an element the meaning of `props`. */
export function convertProps(
  tag: TagRule,
  props: Props,
  key: PropertyKey,
  owner: VueInstance,
  content?: EditableContent,
): VueProps {
  const { isServer } = owner.root
  if (tag.name === 'img' && !isServer) props = withSourceLast(props)
  const converted: VueProps = { key }
  let byHand: Record<string, unknown> | undefined =
    tag.isField || content !== undefined ? {} : undefined

  for (const prop in props) {
    const value = props[prop]
    if (value == null || prop === 'children') continue
    const rule = ruleOf(prop, owner)
    if (isOverridden(rule, props)) continue
    if (rule.kind === 'reserved') {
      if (prop === 'ref') byHand ??= {}
    } else if (!isServer && isByHand(tag, rule, value)) {
      // Vue follows what is read now, in its render, and a style may be reactive.
      if (rule.kind === 'style' && typeof value === 'object') Object.values(value)
      ;(byHand ??= {})[prop] = value
    } else if (rule.kind === 'event') {
      if (development && process.env.NODE_ENV !== 'production') checkHandler(rule, value, owner)
    } else if (!isFieldProp(tag, rule, value) && !(tag.isCustom && isObjectProperty(rule, value))) {
      const text = attributeValue(rule, value, owner)
      if (text !== null) converted[vueName(rule)] = text !== true ? text : ''
    }
  }

  if (isServer && tag.isField) printField(converted, tag, props)
  else if (byHand && !isServer) attachTo(converted, tag, props, byHand, owner, content)
  return converted
}

function printField(converted: VueProps, tag: TagRule, props: Props): void {
  const { value, checked, open } = fieldStart(tag, props)
  if (tag.name === 'input') Object.assign(converted, { '^value': value, '^checked': checked })
  else if (tag.name === 'details') converted['^open'] = open
}
