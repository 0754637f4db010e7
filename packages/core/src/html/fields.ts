import { isBinding } from '../state/handle'
import type { Props } from '../node/node'
import type { PropRule } from './props'
import type { TagRule } from './tags'

/** Inputs whose `value` is a plain attribute, since the user cannot edit it. */
function hasFixedValue(props: Props): boolean {
  return /^(checkbox|radio|hidden|submit|reset|button|image)$/i.test(props.type as string)
}

/** Whether a prop is part of a field's state, which `Field` looks after, rather than an attribute. */
export function isFieldProp(tag: TagRule, rule: PropRule, value: unknown): boolean {
  if (!tag.isField || !rule.ofField) return false
  if (tag.name === 'details') return rule.name === 'open' && isBinding(value)
  return rule.name !== 'open'
}

export function valueOf(prop: unknown): unknown {
  return isBinding(prop) ? prop.get() : prop
}

/** The text that a field shows for a value. */
export function fieldText(value: unknown): string {
  return value == null || (typeof value === 'number' && isNaN(value)) ? '' : `${value}`
}

/** Whether a state, a single value or an array, has chosen the option or box with this value. */
export function isChosen(state: unknown, value: unknown): boolean {
  const text = fieldText(value)
  return Array.isArray(state)
    ? state.some((item) => fieldText(item) === text)
    : fieldText(state) === text
}

/** Whether a checkbox or radio is ticked, for its `checked` prop. */
export function isTicked(checked: unknown, props: Props): boolean {
  if (!isBinding(checked)) return !!checked
  const state = checked.get()
  const own = valueOf(props.value)
  if (props.type !== 'radio' && !Array.isArray(state)) return !!state
  return state == null ? own === null : isChosen(state, own === undefined ? 'on' : own)
}

/** How a field starts: what a server prints, and what a form reset goes back to. */
export interface FieldStart {
  /** Text; for a `select`, one value or an array. `undefined` leaves it to the element. */
  value: unknown
  checked: boolean
  open: boolean
  /** The value is no more than an attribute, and so follows the props. */
  isFixed: boolean
}

/** The start of a field with these props. */
export function fieldStart(tag: TagRule, props: Props): FieldStart {
  const given = props.value ?? props.defaultValue
  const value = valueOf(given)
  const hasValue = given != null && props.type !== 'file'
  return {
    value: hasValue
      ? tag.name === 'select' && Array.isArray(value)
        ? value.map(fieldText)
        : fieldText(value)
      : undefined,
    checked: isTicked(props.checked ?? props.defaultChecked, props),
    open: !!valueOf(props.open),
    isFixed: tag.name === 'input' && hasFixedValue(props),
  }
}
