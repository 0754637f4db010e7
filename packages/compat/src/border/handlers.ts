import type { Synthetic } from '../events/synthetic'

type Callback = (...args: unknown[]) => unknown

const known = new WeakMap<Callback, Callback>()

/** A consumer's callback, which gets the DOM's event in the place of React's. It is the same each time, for `memo`. */
export function withNativeEvent(callback: Callback): Callback {
  if (known.has(callback)) return known.get(callback)!
  const result: Callback = (...args) => {
    const { nativeEvent, currentTarget } = Object(args[0]) as Partial<Synthetic>
    if (!nativeEvent) return callback(...args)
    // The event may be further up by now, or have come through a portal.
    if (currentTarget)
      Object.defineProperty(nativeEvent, 'currentTarget', {
        configurable: true,
        value: currentTarget,
      })
    try {
      return callback(nativeEvent, ...args.slice(1))
    } finally {
      Reflect.deleteProperty(nativeEvent, 'currentTarget')
    }
  }
  known.set(callback, result).set(result, result)
  return result
}
