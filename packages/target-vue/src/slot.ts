import { NO_PROPS, rootNode, TreeNode } from 'vdtree/target'
import type { AnyNode, HostNode, Scope } from 'vdtree/target'
import { createVNode, defineComponent, onErrorCaptured, provide } from 'vue'
import type { InjectionKey, Slot, VNode } from 'vue'
import type { ViewProps } from './component'
import { VueInstance } from './instance'
import type { Place } from './place'

/** What a wrapper inside a slot gets from the tree around the slot. */
export interface Outer {
  readonly instance: VueInstance
  readonly props: { readonly scope: Scope | undefined; readonly place: Place }
}

export const OUTER: InjectionKey<Outer> = /* @__PURE__ */ Symbol('vdtree')

const shown = new WeakMap<object, AnyNode>()

/** A Vue slot as a prop. A component can show it as a child, or call it to fill a scoped slot. */
export function slotProp(slot: Slot): unknown {
  const call = (value: unknown): AnyNode =>
    new TreeNode('host', 'vue', NO_PROPS, () => slot(value), undefined)
  shown.set(call, call({}))
  return call
}

export function adoptSlot(child: unknown): AnyNode | undefined {
  return shown.get(child as object)
}

const SlotView = /* @__PURE__ */ defineComponent(
  (props: ViewProps) => {
    const { parent } = props
    // It never renders. It gives the trees inside a parent, and the errors inside a scope.
    const instance = new VueInstance(rootNode(null), parent, parent.root)
    provide(OUTER, { instance, props })
    onErrorCaptured((error) => {
      instance.innerScope = props.scope
      return !instance.offer(error)
    })
    return () => (props.node.content as () => VNode[])()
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
