import { currentInstance } from '../render/current'
import { useLayoutEffect } from '../render/effects'
import { useRef } from '../render/hooks'
import type { Instance } from '../render/instance'
import { development, fail } from '../errors'

/** Whether the running render is on a server, or must give what a server printed. Each target notes that where it costs least. */
function isFromServer(instance: Instance): boolean {
  const { fromServer, host } = instance as { fromServer?: boolean; host?: { hydrating?: unknown } }
  return fromServer ?? host?.hydrating === instance
}

/**
 * The current value of a store from another library, or of the browser. The component renders again when that changes.
 * A server, and the render that hydrates its HTML, use `getServerSnapshot`.
 *
 * @example
 * const isOnline = useSyncExternalStore(subscribe, () => navigator.onLine, () => true)
 */
export function useSyncExternalStore<T>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => T,
  getServerSnapshot?: () => T,
): T {
  const instance = currentInstance()
  const take = (isFromServer(instance) && getServerSnapshot) || getSnapshot
  const value = take()
  if (
    development &&
    process.env.NODE_ENV !== 'production' &&
    take === getSnapshot &&
    !Object.is(value, take())
  )
    fail(
      'getSnapshot() gives a new value on each call',
      instance,
      'Return the same one until the store changes.',
    )

  const check = useRef<() => void>(null)
  useLayoutEffect(() => {
    check.current = () => {
      try {
        if (Object.is(value, getSnapshot())) return
      } catch {
        // The next render throws it again, where a boundary can catch it.
      }
      instance.invalidate()
    }
    check.current()
  })
  useLayoutEffect(() => {
    const unsubscribe = subscribe(() => check.current!())
    // Some stores start only when they get a subscriber.
    check.current!()
    return unsubscribe
  }, [subscribe])
  return value
}
