import { useCallback, useSyncExternalStore } from 'react'
import type { ReadonlyState } from 'vdtree'
import { sourceOf } from 'vdtree/target'

/**
 * The value of a handle, for a hand-written React component, which renders again when it changes.
 *
 * @example
 * const count = useSharedState(sharedCount)
 */
export function useSharedState<T>(handle: ReadonlyState<T>): T {
  const source = sourceOf(handle)
  const subscribe = useCallback((notify: () => void) => source.watch(notify), [source])
  const version = (): number => source.version()
  useSyncExternalStore(subscribe, version, version)
  return source.peek()
}
