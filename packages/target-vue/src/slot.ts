// Vue's own slots and vnodes inside a tree.

import { NO_PROPS, rootNode, type HostNode, type Scope } from 'vdtree/target'
import { createVNode, defineComponent, getCurrentInstance, onErrorCaptured, provide } from 'vue'
import type { InjectionKey, VNode } from 'vue'
import type { ViewProps } from './component'
import { LEVELS_PER_STACK, onFreshStack } from './deep'
import { VueInstance } from './instance'
import { optional } from './optional'
import type { Place } from './place'

/** What a wrapper inside a slot gets from the tree around the slot. */
export interface Outer {
  readonly instance: VueInstance
  readonly props: { readonly scope: Scope | undefined; readonly place: Place }
}

export const OUTER: InjectionKey<Outer> = /* @__PURE__ */ Symbol('vdtree')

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

    const show = optional.lender?.(parent)
    return () => {
      const node = props.node as unknown as HostNode
      return node.tag === 'vue' && node.props === NO_PROPS
        ? (node.content as () => VNode)()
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
  const props = { key, node, scope: parent.innerScope, place, parent }
  const show = (): VNode => createVNode(SlotView, props)
  // A consumer's component, one level further in, cannot start a stack itself.
  return (parent.depth + 2) % LEVELS_PER_STACK < 2 ? onFreshStack(key, show) : show()
}
