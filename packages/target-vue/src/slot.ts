// Vue's own slots, vnodes and components inside a tree.

import { LentRef, toHostProps } from 'vdtree-border'
import { fail, NO_PROPS, rootNode, TreeNode } from 'vdtree/target'
import type { AnyNode, ComponentTag, HostNode, Listener, Props, Scope } from 'vdtree/target'
import { cloneVNode, Comment, createVNode, defineComponent, Fragment, isVNode, Text } from 'vue'
import { getCurrentInstance, onErrorCaptured, provide } from 'vue'
import type { Component, ComponentPublicInstance, InjectionKey, Slot, VNode } from 'vue'
import type { ViewProps } from './component'
import { VueInstance } from './instance'
import type { Place } from './place'
import { useRoot } from './root'

/** What a wrapper inside a slot gets from the tree around the slot. */
export interface Outer {
  readonly instance: VueInstance
  readonly props: { readonly scope: Scope | undefined; readonly place: Place }
}

export const OUTER: InjectionKey<Outer> = /* @__PURE__ */ Symbol('vdtree')

const shown = new WeakMap<object, AnyNode>()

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

/** The tag that shows a Vue component in a tree. */
export function standIn(component: object): ComponentTag {
  // A slot is a component as it is.
  if (shown.has(component)) return component as ComponentTag
  const tag: ComponentTag = (props) => new TreeNode('host', component, props, undefined, undefined)
  tag.displayName = ''
  return tag
}

function vueListener({ type, handler, ...options }: Listener): Props {
  const words = [type, ...Object.keys(options).filter((name) => Reflect.get(options, name))]
  return { [`on${words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('')}`]: handler }
}

/** The children that an author gives to a Vue component. */
const Tree = /* @__PURE__ */ defineComponent(
  (props: { content: unknown }) => useRoot(() => props.content),
  { name: 'Tree', props: ['content'] },
)

function foreign(component: Component, { children, ...props }: Props): VNode {
  const isScoped = typeof children === 'function' && !shown.has(children) && !('source' in children)
  const show = (scope: unknown): VNode[] => [
    createVNode(Tree, { content: isScoped ? children(scope) : children }),
  ]
  return createVNode(component, props, children === undefined ? null : { default: show })
}

function elementsIn(vnodes: VNode[]): VNode[] {
  return vnodes.flatMap((vnode) => {
    if (vnode.type === Fragment) return elementsIn((vnode.children as VNode[]).filter(isVNode))
    const isBlank = vnode.type === Text && !`${vnode.children}`.trim()
    return vnode.type === Comment || isBlank ? [] : vnode
  })
}

/** A slot's one element, with the props that `AsChild` has lent it. Its own attributes win. */
function lend(vnodes: VNode[], props: Props, owner: VueInstance): VNode | undefined {
  const [child, extra] = elementsIn(vnodes)
  if (extra || child?.type === Text)
    fail(`AsChild lends to one element, not to ${extra ? 'several' : 'text'}`, owner)
  const lent = Object.entries(props).filter(
    ([name]) => /^(class|style|ref|on[A-Z].*)$/.test(name) || child?.props?.[name] === undefined,
  )
  return child && cloneVNode(child, Object.fromEntries(lent), true)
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

    // Vue calls a function ref after each patch, and gives a component in the place of its element.
    let lent: LentRef | undefined
    const setRef = (value: Element | ComponentPublicInstance | null): void =>
      (lent ??= new LentRef(parent)).set(
        (value && '$el' in value ? value.$el : value) ?? undefined,
        props.node.props.ref,
      )

    return () => {
      const { tag, props: given, content } = props.node as unknown as HostNode
      const render = content as () => VNode[]
      if (tag === 'vue' && given === NO_PROPS) return render()
      const inVue = toHostProps(given, vueListener)
      if (inVue.ref || lent) inVue.ref = setRef
      return tag === 'vue' ? lend(render(), inVue, parent) : foreign(tag as Component, inVue)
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
