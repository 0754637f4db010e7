// Vue mounts new siblings from the last to the first, and refs and effects must not follow it.

import type { Instance } from 'vdtree/target'
import type { VNode } from 'vue'

let count = 0

/** A number that rises along each component's output, as it is converted. */
export const nextOrder = (): number => ++count

// A field that means nothing for a component. A prop would make Vue render it whenever it changes.
type Ordered = VNode & { staticCount: number }

export function ordered(vnode: VNode): VNode {
  ;(vnode as Ordered).staticCount = nextOrder()
  return vnode
}

export const orderOf = (vnode: VNode | undefined): number =>
  (vnode as Ordered | undefined)?.staticCount ?? 0

/** A component, or some work that stands in one's output. */
export interface Placed {
  readonly parent: Instance | undefined
  readonly order: number
}

/** The items in the order of the tree, children first. */
export function inTreeOrder<T extends Placed>(items: T[]): T[] {
  if (items.length < 2) return items
  const inner = new Map<unknown, Placed[]>([[undefined, []]])
  const known = new Set<unknown>()
  for (const item of items) {
    for (
      let at: Placed | undefined = item;
      at && !known.has(at);
      at = at.parent as Placed | undefined
    ) {
      known.add(at)
      ;(inner.get(at.parent) ?? inner.set(at.parent, []).get(at.parent)!).push(at)
    }
  }
  const [wanted, sorted] = [new Set<Placed>(items), [] as T[]]
  function visit(parent: Placed | undefined): void {
    for (const child of inner.get(parent)?.sort((a, b) => a.order - b.order) ?? []) visit(child)
    if (wanted.has(parent!)) sorted.push(parent as T)
  }
  visit(undefined)
  return sorted
}
