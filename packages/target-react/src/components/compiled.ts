// What an export of a library that is compiled for React is made with.

import type { ReactNode } from 'react'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'
import { resultOf } from '../elements/content'
import { optional } from '../optional'
import { aheadOfReact } from './ahead'
import { convertBoundary } from './boundaries'
import { inSpace } from './space'
import { showCompiled, useView } from './view'

export function installBoundaries(): void {
  optional.boundary = (node) =>
    convertBoundary(node, (content, _, namespace) =>
      namespace ? inSpace(namespace, resultOf(content)) : resultOf(content),
    )
}

export function installCatching(): void {
  optional.renderAhead = aheadOfReact
}

/** Shows a compiled component that has an instance, or has some inside it. */
export function useInstance(tag: ComponentTag, props: Props): ReactNode {
  return useView({ node: componentNode(tag, props) }, showCompiled, true)
}

/** A React hook that runs one of the library's, under the providers around the calling component. */
export function toHook<A extends unknown[], R>(hook: (...args: A) => R): (...args: A) => R {
  return function useHook(...args) {
    let result!: R
    useInstance(() => void (result = hook(...args)), {})
    return result
  }
}
