// Making Vue's vnodes, and taking a consumer's into a tree.

import { fail, NO_PROPS, TreeNode, type AnyNode } from 'vdtree/target'
import { Comment, createElementVNode, createVNode, Fragment } from 'vue'
import type { Slot, VNode } from 'vue'
import { isMade } from './made'
import { shown } from './notes'

/** Its key is not that of the content, so Vue removes all that leaves a list before it adds anything. */
export function placeholder(index: number): VNode {
  return createVNode(Comment, { key: `-${index}` }, '')
}

export function fragment(children: VNode[], props: { key: PropertyKey } | null): VNode {
  return createElementVNode(Fragment, props, children)
}

function contentNode(render: () => VNode): AnyNode {
  return new TreeNode('host', 'vue', NO_PROPS, render, undefined)
}

/** Vue's flag for a fragment whose children are matched by position, as those of a template's slot are. */
const BY_POSITION = 256

/** A Vue slot as a prop. A component can show it as a child, or call it to fill a scoped slot. */
export function slotProp(slot: Slot & { _c?: boolean }, key: string): unknown {
  function render(args: unknown[]): VNode {
    const vnodes: VNode[] & { key?: string } = slot(...args)
    // Vue patches only what a template can change, so one slot must never be patched into another.
    return createElementVNode(
      Fragment,
      { key: key + vnodes.key },
      vnodes,
      slot._c ? BY_POSITION : 0,
    )
  }
  const call = (...args: unknown[]): AnyNode => contentNode(() => render(args))
  shown.set(call, call({}))
  return call
}

const isBlank = ({ type, children }: VNode): boolean =>
  type === Comment || (type === Fragment && (children as VNode[]).every(isBlank))

/** Whether a slot shows nothing. One that throws, or that wants an argument, is for the component to call. */
export function isEmpty(slot: Slot): boolean {
  try {
    return slot(new Proxy({}, { get: () => fail('') })).every(isBlank)
  } catch {
    return false
  }
}

export function adoptSlot(child: unknown): AnyNode | undefined {
  return isMade(child) ? contentNode(() => fragment([child], null)) : shown.get(child as object)
}
