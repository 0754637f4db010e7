import { useRef } from 'vdtree'
import { currentInstance, TreeNode, useScope } from 'vdtree/target'
import type { AnyNode, Instance, Props } from 'vdtree/target'
import type { Lending } from './lending'
import { GUEST_MARK, printedAt, type Printed } from './marks'
import { Outlet } from './outlet'
import type { Place } from './place'
import type { Range } from './range'

/** A guest that is mounted in the browser. Showing it again after it was hidden makes a new one. */
export interface Guest {
  /** Its component has called for it with other arguments. */
  update(args: unknown[]): void
  remove(): void
}

export interface Showing {
  instance: Instance
  outlet: Outlet
  range: Range
  args: unknown[]
  /** The id under which a server has printed what is in the range, if one has. */
  printedAs: string | undefined
}

interface View {
  node: AnyNode
  lending: Lending | undefined
  range(): Range
  update(args: unknown[]): void
}

function createView(
  args: unknown[],
  lent: Props,
  show: (showing: Showing) => Guest,
  lending: Lending | undefined,
  outlet = new Outlet(),
): View {
  const instance = currentInstance()
  let [printed, range, guest]: [Printed?, Range?, Guest?] = []
  let latest = args
  function place(end: ChildNode): void {
    range = printed?.range ?? [end.previousSibling!, end]
    if (printed) lending?.adopt(lent, range)
    instance.attempt(
      () => (guest = show({ instance, outlet, range: range!, args, printedAs: printed?.id })),
    )
    // Not an effect's cleanup, which also runs when the tree is only paused.
    Object.assign(end, { release: () => guest?.remove() })
  }
  function update(next: unknown[]): void {
    outlet.show(instance)
    if (next.length === latest.length && next.every((value, at) => Object.is(value, latest[at])))
      return
    latest = next
    ;(outlet.around as Place).afterRender(
      () => instance.released || instance.attempt(() => guest?.update(next)),
    )
  }
  const claim = (first: ChildNode | null): unknown =>
    (printed = printedAt(GUEST_MARK, first))?.range[1]
  const node = new TreeNode('host', new DocumentFragment(), { claim, place }, undefined, undefined)
  // A feature may arrive later, with another component, and a component's hooks must not change.
  return { node, update, lending, range: () => range! }
}

/**
 * The node for a guest: a range, which its host fills. `show` is called as soon as there is one.
 * Content that stays alive while it is hidden, as Angular's projected content does, brings its own outlet.
 */
export function useGuest(
  args: unknown[],
  lent: Props,
  show: (showing: Showing) => Guest,
  lending: Lending | undefined,
  lasting?: Outlet,
): AnyNode {
  const view = (useRef<View>().current ??= createView(args, lent, show, lending, lasting))
  useScope()
  view.update(args)
  view.lending?.use(lent, view.range)
  return view.node
}
