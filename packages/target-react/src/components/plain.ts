// Components that the compiler has shown to call no hook and to read no state. They need no instance.

import { memo, type ComponentType, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { ComponentTag, Instance, Props } from 'vdtree/target'
import type { Key } from '../elements/content'
import { optional } from '../optional'
import { callPlain } from './call'

export interface PlainProps {
  node: { tag: ComponentTag; props: Props }
  parent: Instance | undefined
  /** Its output, if its parent has rendered it ahead of React. */
  output?: ReactNode
}

export function showPlain({ node, parent, output }: PlainProps): ReactNode {
  const { owner } = optional
  optional.owner = parent
  try {
    return output ?? callPlain(node.tag, node.props)
  } finally {
    optional.owner = owner
  }
}

export const plainTypes = /* @__PURE__ */ new WeakMap<object, ComponentType<PlainProps>>()

function createType(tag: ComponentTag): ComponentType<PlainProps> {
  const Plain = (props: PlainProps): ReactNode => showPlain(props)
  Plain.displayName = tag.displayName || tag.name
  const { equal } = tag
  const type = equal ? memo(Plain, (a, b) => equal(a.node.props, b.node.props)) : Plain
  plainTypes.set(tag, type)
  return type
}

export function plain(tag: ComponentTag, props: Props, key?: Key): ReactElement {
  const all: PlainProps = { node: { tag, props }, parent: optional.owner }
  return jsx(plainTypes.get(tag) ?? createType(tag), all, key as string)
}
