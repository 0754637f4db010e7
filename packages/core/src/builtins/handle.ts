import { useLayoutEffect } from '../render/effects'
import type { Dependencies } from '../render/hooks'
import { setRef } from '../dom/ref'
import type { Ref } from '../node/types'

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
