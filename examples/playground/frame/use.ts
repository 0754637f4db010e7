import { isBinding } from 'vdtree'
import { isNode } from 'vdtree/target'
import type { Use } from '../messages'

/** How the example uses its outermost component, if that is one of its exports. */
export function describeUse(example: unknown, exports: Record<string, unknown>): Use {
  const named = Object.keys(exports).filter((name) => /^[A-Z]/.test(name))
  const name = isNode(example) && named.find((name) => exports[name] === example.tag)
  if (!name) return { name: named[0] ?? 'Example', props: [], children: '' }
  const { children, ...props } = example.props as Record<string, unknown>
  return {
    name,
    props: Object.entries(props).map(([prop, value]) => [
      prop,
      /^(string|number|boolean)$/.test(typeof value)
        ? (value as string)
        : { kind: isBinding(value) ? 'binding' : 'other' },
    ]),
    children: children === undefined ? '' : typeof children === 'string' ? children : '…',
  }
}
