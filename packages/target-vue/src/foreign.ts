// Vue's own components as tags, and its elements as what `AsChild` lends to.

import { toHostProps } from 'vdtree-border'
import { firstElement, LentRef } from 'vdtree-embedding'
import {
  fail,
  TreeNode,
  type AnyNode,
  type ComponentTag,
  type Listener,
  type Props,
} from 'vdtree/target'
import type { Component, ComponentPublicInstance, VNode } from 'vue'
import { api } from './api'
import type { VueInstance } from './instance'
import { lastNode } from './last-node'
import { shown } from './notes'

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
const Tree: Component<{ content: unknown }> = {
  name: 'Tree',
  props: ['content'],
  setup: (props: { content: unknown }) => api.useRoot(() => props.content),
}

function foreign(component: Component, { children, ...props }: Props): VNode {
  const isScoped = typeof children === 'function' && !shown.has(children) && !('source' in children)
  const show = (scope: unknown): VNode[] => [
    api.createVNode(Tree, { content: isScoped ? children(scope) : children }),
  ]
  return api.createVNode(component, props, children === undefined ? null : { default: show })
}

function elementsIn(vnodes: VNode[]): VNode[] {
  return vnodes.flatMap((vnode) => {
    if (vnode.type === api.Fragment)
      return elementsIn((vnode.children as VNode[]).filter(api.isVNode))
    const isBlank = vnode.type === api.Text && !`${vnode.children}`.trim()
    return vnode.type === api.Comment || isBlank ? [] : vnode
  })
}

/** A slot's one element, with the props that `AsChild` has lent it. Its own attributes win. */
function lend(vnodes: VNode[], props: Props, owner: VueInstance): VNode | undefined {
  const [child, extra] = elementsIn(vnodes)
  if (extra || child?.type === api.Text)
    fail(`AsChild lends to one element, not to ${extra ? 'several' : 'text'}`, owner)
  const lent = Object.entries(props).filter(
    ([name]) => /^(class|style|ref|on[A-Z].*)$/.test(name) || child?.props?.[name] === undefined,
  )
  if (!child) return undefined
  const clone = api.cloneVNode(child, Object.fromEntries(lent), true)
  // Vue puts what is added after the child's own.
  for (const [name, value] of lent)
    if (name !== 'ref' && child.props?.[name] !== undefined)
      clone.props![name] = api.mergeProps({ [name]: value }, { [name]: child.props[name] })[name]
  return clone
}

/** Vue gives a ref a component in the place of its element. With several roots, its `$el` is a mark ahead of them. */
function elementOf(value: Element | ComponentPublicInstance): Element | undefined {
  if (!('$el' in value)) return value
  const [first, last] = [value.$el, lastNode(value.$.subTree)]
  return first !== last ? firstElement([first, last]) : first?.nodeType === 1 ? first : undefined
}

export function lender(owner: VueInstance): (node: AnyNode) => VNode | undefined {
  let lent: LentRef | undefined
  let ref: unknown
  // Vue calls a function ref after each patch.
  const setRef = (value: Element | ComponentPublicInstance | null): void =>
    (lent ??= new LentRef(owner)).set(value ? elementOf(value) : undefined, ref)
  return ({ tag, props, content }) => {
    const inVue = toHostProps(props, vueListener)
    ref = (props as Props).ref
    if (inVue.ref || lent) inVue.ref = setRef
    return tag === 'vue'
      ? lend([(content as () => VNode)()], inVue, owner)
      : foreign(tag as Component, inVue)
  }
}
