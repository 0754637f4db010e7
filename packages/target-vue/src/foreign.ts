// Vue's own components as tags, and its elements as what `AsChild` lends to.

import { LentRef, toHostProps } from 'vdtree-border'
import {
  fail,
  TreeNode,
  type AnyNode,
  type ComponentTag,
  type Listener,
  type Props,
} from 'vdtree/target'
import { cloneVNode, Comment, createVNode, defineComponent, Fragment, isVNode, Text } from 'vue'
import type { Component, ComponentPublicInstance, VNode } from 'vue'
import type { VueInstance } from './instance'
import { useRoot } from './root'
import { shown } from './slot'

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

export function lender(owner: VueInstance): (node: AnyNode) => VNode | undefined {
  let lent: LentRef | undefined
  let ref: unknown
  // Vue calls a function ref after each patch, and gives a component in the place of its element.
  const setRef = (value: Element | ComponentPublicInstance | null): void =>
    (lent ??= new LentRef(owner)).set(
      (value && '$el' in value ? value.$el : value) ?? undefined,
      ref,
    )
  return ({ tag, props, content }) => {
    const inVue = toHostProps(props, vueListener)
    ref = (props as Props).ref
    if (inVue.ref || lent) inVue.ref = setRef
    return tag === 'vue'
      ? lend((content as () => VNode[])(), inVue, owner)
      : foreign(tag as Component, inVue)
  }
}
