import type { Binding, ReadonlyState } from 'vdtree'
import { fail, sourceOf } from 'vdtree/target'
import { customRef, getCurrentScope, onScopeDispose, type Ref } from 'vue'
import { isServer } from './platform'

/**
 * A handle as a Vue ref, for a hand-written Vue component. It can be written if the handle can.
 *
 * @example
 * const count = useSharedState(sharedCount)
 */
export function useSharedState<T>(handle: Binding<T>): Ref<T>
export function useSharedState<T>(handle: ReadonlyState<T>): Readonly<Ref<T>>
export function useSharedState<T>(handle: ReadonlyState<T> & Partial<Binding<T>>): Ref<T> {
  const source = sourceOf(handle)
  return customRef((track, trigger) => {
    if (!getCurrentScope()) fail('useSharedState() belongs in setup() or in an effect scope')
    // A server may never dispose of the scope.
    if (!isServer()) onScopeDispose(source.watch(trigger))
    return {
      get: () => (track(), source.peek()),
      set: (value) => (handle.set ? handle.set(value) : fail('this state is read-only')),
    }
  })
}
