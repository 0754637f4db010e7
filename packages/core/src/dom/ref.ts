import { describe, fail } from '../errors'

/** Gives a value to a function ref or an object ref. Returns the function that clears it. */
export function setRef(ref: unknown, value: unknown): (() => void) | undefined {
  if (typeof ref === 'function') {
    const cleanup: unknown = ref(value)
    return typeof cleanup === 'function' ? (cleanup as () => void) : () => ref(null)
  }
  if (!ref) return undefined
  if (typeof ref !== 'object')
    fail(`a ref is a function or a { current } object, not ${describe(ref)}`)
  const box = ref as { current: unknown }
  box.current = value
  return () => void (box.current = null)
}
