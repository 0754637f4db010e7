// What the packages of `vdtree build` import.

import { rootChild, type ComponentNode } from 'vdtree/target'
import { useView } from './component'

export { toComponent } from './border'

/** A React hook that runs one of the library's, under the providers around the calling component. */
export function toHook<A extends unknown[], R>(hook: (...args: A) => R): (...args: A) => R {
  return function useHook(...args) {
    let result!: R
    const node = rootChild(() => void (result = hook(...args))) as ComponentNode
    useView({ node, parent: undefined, namespace: 'html' })
    return result
  }
}
