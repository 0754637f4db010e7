import { fail, itemsOf } from 'vdtree/target'
import { isValidElement } from './elements'
import { guestOf } from './guest'

type Visit = (this: unknown, child: unknown, index: number) => unknown
type Item = [child: unknown, key: string]

const keyOf = (child: unknown): string | null => (isValidElement(child) ? child.key : null)

/** Each child, with a key that tells its place among all the nested arrays. */
function flatten(children: unknown, path = ''): Item[] {
  const items = itemsOf(children) ?? guestOf(children)?.split?.() ?? (path ? undefined : [children])
  if (!items) return [[typeof children === 'boolean' ? null : (children ?? null), path]]
  return items.flatMap((child, index) =>
    flatten(
      child,
      `${path}${path ? ':' : '.'}${keyOf(child) === null ? index : `$${keyOf(child)}`}`,
    ),
  )
}

function map(children: unknown, visit: Visit, self?: unknown): unknown[] | undefined {
  if (children == null) return children as undefined
  return flatten(children).flatMap(([child, key], index) => {
    const result = visit.call(self, child, index)
    const isList = !!itemsOf(result)
    const prefix = isList || keyOf(result) === keyOf(child) ? '' : keyOf(result)
    return (isList ? toArray(result) : [result]).flatMap((item) =>
      isValidElement(item)
        ? { ...item, key: isList ? `${key}/${item.key}` : prefix ? `${prefix}/${key}` : key }
        : (item ?? []),
    )
  })
}

const toArray = (children: unknown): unknown[] => map(children, (child) => child) ?? []

export const Children = {
  map,
  toArray,
  forEach: (children: unknown, visit: Visit, self?: unknown): void =>
    void map(children, (child, index) => void visit.call(self, child, index)),
  count: (children: unknown): number => (children == null ? 0 : flatten(children).length),
  only: (children: unknown): unknown =>
    isValidElement(children) ? children : fail('Children.only() takes one element'),
}
