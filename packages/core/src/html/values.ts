// The attribute for a value that is not null, by kind of prop. Compiled code imports only those that it needs.

import { describe, development, fail, type Owner } from '../errors'
import { classText } from './class'
import { styleText } from './style'
import { inertUrl } from './url'

/** An attribute's text, `true` for a bare one, or `null` for none. */
export type AttributeText = string | true | null

interface Named {
  readonly prop: string
  readonly name: string
}

export type ToText = (value: unknown, rule: Named, owner: Owner) => AttributeText

export const enumeratedValue = (value: unknown, rule: Named, owner: Owner): string => {
  if (typeof value === 'string') return value
  const isPlainObject =
    typeof value === 'object' &&
    (typeof value!.toString !== 'function' || value!.toString === Object.prototype.toString)
  if (isPlainObject || typeof value === 'function' || typeof value === 'symbol') {
    fail(
      `${describe(value)} is not a valid value for ${rule.prop}`,
      owner,
      development &&
        process.env.NODE_ENV !== 'production' &&
        'An attribute takes text or a number. To show a state, call its get(); only value, checked and open can be bound.',
    )
  }
  return `${value}`
}

export const textValue: ToText = (value, rule, owner) =>
  value === false ? null : enumeratedValue(value, rule, owner)

export const bareValue: ToText = (value, rule, owner) =>
  value === true || textValue(value, rule, owner)

export const urlValue: ToText = (value, rule, owner) =>
  value === false ? null : inertUrl(enumeratedValue(value, rule, owner), rule.name)

export const booleanValue: ToText = (value) => (value === 'until-found' ? value : !!value || null)

export const classValue: ToText = (value) => classText(value) || null

export const styleValue: ToText = (value, _, owner) => styleText(value, owner) || null
