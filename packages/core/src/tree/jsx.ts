import { createNode, isMarkupProp } from './create'
import { h } from './h'
import type { Props } from '../node/node'
import type { Key, VNode } from '../node/types'

/** What the automatic JSX runtime calls. A compiler makes `props` afresh, so it is not copied. */
export function jsx(tag: unknown, props: object, key?: Key): VNode {
  let content: unknown
  // Props come in every shape, so one pass over the names is faster than a look-up for each of ours.
  for (const name in props) {
    if (name === 'children') content = (props as Props)[name]
    else if (name === 'key' || isMarkupProp(name))
      return h(tag as string, { ...props, key: (props as Props).key ?? key })
  }
  return createNode(tag, props as Props, content, key, false)
}
