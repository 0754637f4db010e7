import { isNode, type Props } from 'vdtree/target'
import { contentOf } from './children'

/** Whether two props or results are equal. Elements and arrays are new in each run, so they are compared by content. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (isNode(a) && isNode(b))
    return (
      a.tag === b.tag &&
      a.key === b.key &&
      hasSameProps(a.props, b.props) &&
      isSame(a.content, b.content)
    )
  if (typeof a === 'function' && typeof b === 'function') {
    const [first, second] = [contentOf(a), contentOf(b)]
    return !!first && !!second && isSame(first.content, second.content)
  }
  // The depth is limited because an array may contain itself.
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length || depth > 8) return false
  return a.every((item, index) => isSame(item, b[index], depth + 1))
}

/** Whether two sets of props are the same, children aside. */
export function hasSameProps(a: Props, b: Props): boolean {
  return Object.keys({ ...a, ...b }).every(
    (name) => name === 'children' || isSame(a[name], b[name]),
  )
}
