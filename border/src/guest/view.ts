import { useLayoutEffect, useMemo } from 'vdtree'
import { currentInstance, TreeNode, unhidden, useScope } from 'vdtree/target'
import type { AnyNode, Instance, Props, Scope } from 'vdtree/target'
import { LENT } from '../keys'
import type { useLoan } from '../loan'
import { firstElement, GUEST_MARK, rangeFrom, type Range } from './range'

/** One showing of a guest in the browser. */
export interface Guest {
  update(args: unknown[], scope: Scope | undefined): void
  remove(): void
}

export interface Showing {
  instance: Instance
  range: Range
  args: unknown[]
  /** The id under which a server has printed what is in the range, if one has. */
  printedAs: string | undefined
}

export interface Lending {
  useLoan?: typeof useLoan | undefined
  /** The element that takes the loan in the place of a guest's first. */
  borrower?(element: Element): Element | undefined
}

/** The node for a guest whose host needs only a range to fill. `show` is called as soon as there is one. */
export function useGuest(
  args: unknown[],
  lent: Props,
  show: (showing: Showing) => Guest,
  lending: Lending,
): AnyNode {
  const instance = currentInstance()
  const scope = useScope()
  // A feature may arrive later, with another component, and a component's hooks must not change.
  const view = useMemo(() => {
    const shown: { range?: Range | undefined; guest?: Guest } = {}
    function claim(first: ChildNode | null): ChildNode | undefined {
      if (first?.nodeType === 8 && first.nodeValue!.startsWith(GUEST_MARK))
        shown.range = rangeFrom(first as Comment)
      return shown.range?.[1]
    }
    function place(end: ChildNode): void {
      const printedAs = shown.range?.[0].nodeValue!.slice(GUEST_MARK.length)
      const range = (shown.range ??= [end.previousSibling!, end])
      const borrower = printedAs && Object.keys(lent).length && find()[1]
      if (borrower) Object.assign(borrower, { [LENT]: true })
      instance.attempt(() => (shown.guest = show({ instance, range, args, printedAs })))
      // Not an effect's cleanup, which also runs when the tree is only paused.
      Object.assign(end, { release: () => shown.guest?.remove() })
    }
    function find(): [Node | null, Element | undefined] {
      const first = firstElement(shown.range!)
      const element = (first && lending.borrower?.(first)) ?? first
      return [unhidden(element ?? shown.range![0]).parentNode, element]
    }
    const empty = new DocumentFragment()
    const node = new TreeNode('host', empty, { claim, place }, undefined, undefined)
    return { shown, node, find, useLoan: lending.useLoan }
  }, [])
  view.useLoan?.(lent, view.find)
  useLayoutEffect(() => view.shown.guest?.update(args, scope))
  return view.node
}
