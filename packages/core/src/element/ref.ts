import { describe, fail } from '../errors'

/** Gives a value to a function ref or an object ref. */
export function assignRef(ref: unknown, value: unknown): void {
  if (typeof ref === 'function') ref(value)
  else if (typeof ref === 'object' && ref) (ref as { current: unknown }).current = value
  else if (ref) fail(`a ref is a function or a { current } object, not ${describe(ref)}`)
}
