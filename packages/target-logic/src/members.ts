import { isNode, rootChild, TreeNode, type Props } from 'vdtree/target'
import { contentOf } from './children'
import { Parallel } from './parallel'
import { ownProps } from './variables'

function withProps(content: unknown, props: Props): unknown {
  const passed = contentOf(content)
  if (passed) return withProps(passed.content, props)
  if (Array.isArray(content)) return content.map((child) => withProps(child, props))
  const node = typeof content === 'function' && 'source' in content ? rootChild(content) : content
  if (!isNode(node)) return content
  const { kind, tag, key } = node
  if (kind === 'fragment' || tag === Parallel)
    return new TreeNode(kind, tag, node.props, withProps(node.content, props), key)
  const own = Object.entries(node.props).filter(([, value]) => value !== undefined)
  return new TreeNode(kind, tag, { ...props, ...Object.fromEntries(own) }, node.content, key)
}

/**
 * Adds an object's members to the props of each element in `content`. Reserved props such as `exports` and `$name`
 * are left out.
 */
export function withMembers(content: unknown, value: unknown): unknown {
  const isObject =
    typeof value === 'object' && value && !(Symbol.iterator in value) && !isNode(value)
  return isObject ? withProps(content, ownProps(value as Props)) : content
}
