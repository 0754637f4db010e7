// Vue's own slots and vnodes inside a tree.

import {
  NO_PROPS,
  rootNode,
  TreeNode,
  type AnyNode,
  type HostNode,
  type Scope,
} from 'vdtree/target'
import {
  createVNode,
  defineComponent,
  getCurrentInstance,
  isVNode,
  onErrorCaptured,
  provide,
} from 'vue'
import type { InjectionKey, Slot, VNode } from 'vue'
import type { ViewProps } from './component'
import { VueInstance } from './instance'
import { optional } from './optional'
import type { Place } from './place'

/** What a wrapper inside a slot gets from the tree around the slot. */
export interface Outer {
  readonly instance: VueInstance
  readonly props: { readonly scope: Scope | undefined; readonly place: Place }
}

export const OUTER: InjectionKey<Outer> = /* @__PURE__ */ Symbol('vdtree')

/** The node for each slot that has become a prop. */
export const shown: WeakMap<object, AnyNode> = new WeakMap()

function contentNode(render: () => VNode[]): AnyNode {
  return new TreeNode('host', 'vue', NO_PROPS, render, undefined)
}

/** A Vue slot as a prop. A component can show it as a child, or call it to fill a scoped slot. */
export function slotProp(slot: Slot): unknown {
  const call = (...args: unknown[]): AnyNode => contentNode(() => slot(...args))
  shown.set(call, call({}))
  return call
}

export function adoptSlot(child: unknown): AnyNode | undefined {
  return isVNode(child) ? contentNode(() => [child]) : shown.get(child as object)
}

const SlotView = /* @__PURE__ */ defineComponent(
  (props: ViewProps) => {
    const { parent } = props
    // It never renders. It gives the trees inside a parent, and the errors inside a scope.
    const instance = new VueInstance(rootNode(null), parent, parent.root)
    instance.vm = getCurrentInstance()!
    provide(OUTER, { instance, props })
    onErrorCaptured((error) => {
      instance.innerScope = props.scope
      return !instance.offer(error)
    })

    const show = optional.general?.lender(parent)
    return () => {
      const node = props.node as unknown as HostNode
      return node.tag === 'vue' && node.props === NO_PROPS
        ? (node.content as () => VNode[])()
        : show!(node)
    }
  },
  { name: 'SlotView', props: ['node', 'scope', 'place', 'parent'] },
)

export function convertSlot(
  node: HostNode,
  key: PropertyKey,
  parent: VueInstance,
  place: Place,
): VNode {
  return createVNode(SlotView, { key, node, scope: parent.innerScope, place, parent })
}
