import { useLayoutEffect } from '../component/effects'
import type { Dependencies } from '../component/hooks'
import { setRef } from '../element/ref'
import type { Ref } from '../tree/types'

/**
 * Gives `ref` an object of the component's own making, in place of an element. Each host offers its
 * members in its own way: on a ref, a template ref, `bind:this` or the custom element.
 *
 * @example
 * useImperativeHandle(props.ref, () => ({ focus: () => input.current?.focus() }), [])
 */
export function useImperativeHandle<T>(
  ref: Ref<T> | null | undefined,
  create: () => NoInfer<T>,
  dependencies?: Dependencies,
): void {
  useLayoutEffect(
    () => (ref ? setRef(ref, create()) : undefined),
    dependencies && [...dependencies, ref],
  )
}
