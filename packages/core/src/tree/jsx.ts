import { createNode } from './create'
import { h } from './h'
import type { Props } from './node'
import type { Key, VNode } from './types'

/** What the automatic JSX runtime calls. A compiler makes `props` afresh, so it is not copied. */
export function jsx(tag: unknown, props: object, key?: Key): VNode {
  // A spread can bring a key along.
  if ('key' in props) return h(tag as string, { ...props, key: props.key ?? key })
  return createNode(tag, props as Props, (props as Props).children, key)
}
