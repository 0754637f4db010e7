import type { ReactNode } from 'react'
import type { ComponentTag, Props } from 'vdtree/target'
import { resultOf } from '../elements/content'

/** Shows a component that needs no instance. */
export function callPlain(tag: ComponentTag, props: Props): ReactNode {
  const { children = [] } = props
  return resultOf(tag(props, (Array.isArray(children) ? children : [children]) as never))
}
