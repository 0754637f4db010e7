import { rendering } from '../render/current'
import { itemsOf } from '../tree/children'
import { isNode } from '../node/node'
import type { Child } from '../node/types'

/** Marks children for `slotsOf`. Where nothing picks it out, it shows them in place. */
export function Slot(props: { name: string; children?: Child }): Child {
  return props.children
}

/** Children by slot name. `default` holds those outside any `Slot`. */
export type Slots<Name extends string = string> = { default: Child } & { [N in Name]?: Child }

/**
 * Sorts children by their `Slot`. A slot that has no `Slot` falls back to the prop of that name,
 * which is how a host fills it.
 *
 * @example
 * const Card = (props, children) => {
 *   const slots = slotsOf(children)
 *   return <article>{slots.default}<footer>{slots.footer}</footer></article>
 * }
 */
export function slotsOf<Name extends string = string>(children: Child): Slots<Name> {
  const named = new Map<string, unknown[]>()

  // A slot leaves a hole, so the children around it keep their places when it comes and goes.
  function extract(child: unknown): unknown {
    const items = itemsOf(child)
    if (items) return items.map(extract)
    if (!isNode(child) || child.tag !== Slot) return child
    const name = child.props.name as string
    if (name === 'default') return child
    if (!named.has(name)) named.set(name, [])
    named.get(name)!.push(child)
    return null
  }

  const rest = extract(children)
  const fromProps = Object.entries(rendering?.node.props ?? {}).filter(
    ([name]) => name !== 'children',
  )
  const slots = Object.create(
    Object.setPrototypeOf(Object.fromEntries(fromProps), null),
  ) as Slots<Name>
  for (const [name, value] of named) Object.assign(slots, { [name]: value })
  return Object.assign(slots, { default: rest })
}
