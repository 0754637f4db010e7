// What the packages of `vdtree build` import.

import { componentNode } from 'vdtree-border'
import { useView } from './component'

export { installBinding as models } from 'vdtree-border'
export { toComponent } from './border'
export { installDelicate as delicate } from './delicate'
export { installRelay as events } from './events'
export { installGeneral as general } from './general'
export { installHabits as handlers } from './habits'

/** A React hook that runs one of the library's, under the providers around the calling component. */
export function toHook<A extends unknown[], R>(hook: (...args: A) => R): (...args: A) => R {
  return function useHook(...args) {
    let result!: R
    const node = componentNode(() => void (result = hook(...args)), {})
    useView({ node, parent: undefined, namespace: 'html' })
    return result
  }
}
