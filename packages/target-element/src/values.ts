// How a prop's value and an attribute's text turn into each other.

import { describe, fail } from 'vdtree/target'
import type { Definition } from './definition'

/** The value for an attribute's text, or for a missing attribute. */
export function parse(
  { name, types, description }: Definition,
  prop: string,
  text: string | null,
): unknown {
  const type = types.get(prop)
  // As for `boolean | 'mixed'`.
  if (description.booleans?.includes(prop) && /^(|true|false)$/.test(text!)) return text !== 'false'
  if (type === Boolean) return text !== null && text !== 'false'
  if (text === null || type === String) return text ?? undefined
  if (!text.trim()) return undefined
  if (type === Number)
    return isNaN(+text) ? fail(`${prop} of <${name}> is a number, not ${describe(text)}`) : +text
  try {
    return JSON.parse(text)
  } catch (error) {
    return fail(`${prop} of <${name}> is not JSON: ${(error as Error).message}`)
  }
}

/** The value for what was assigned to a property. Templates assign `max="5"` as it is written. */
export function coerce(definition: Definition, prop: string, value: unknown): unknown {
  const type = definition.types.get(prop)
  const isFlag =
    type === Boolean || (type === String && definition.description.booleans?.includes(prop))
  return typeof value === 'string' && (type === Number || isFlag)
    ? parse(definition, prop, value)
    : value
}

/** Whether JSON holds a value whole. */
export function isData(value: unknown, around: object[] = []): boolean {
  if (typeof value !== 'object') return /^(string|number|boolean|undefined)$/.test(typeof value)
  if (!value) return true
  const isPlain =
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  if (!isPlain || around.includes(value)) return false
  const path = [...around, value]
  return Object.values(value).every((item) => isData(item, path))
}

/** The text that `parse` turns back into the value, if there is one. */
export function serialise({ types }: Definition, prop: string, value: unknown): string | undefined {
  if (value === undefined || !isData(value)) return undefined
  if (types.get(prop) === Object) return JSON.stringify(value)
  if (value === null || typeof value === 'object') return undefined
  return value === true && types.get(prop) === Boolean ? '' : `${value}`
}
