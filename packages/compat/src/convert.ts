// What a React component returns, as a tree.
import * as vdtree from 'vdtree'
import { h, type Child } from 'vdtree'
import { describe, fail, itemsOf, NO_PROPS, TreeNode, type ComponentTag } from 'vdtree/target'
import { useClass, type Class } from './class'
import { CONSUMER, CONTEXT, FORWARD_REF, Fragment, LAZY, MEMO, PORTAL, Suspense } from './elements'
import type { Context, Element, Props } from './elements'
import { guestOf } from './guest'
import { GuestView, hostTag } from './host'
import { use } from './hooks'
import { Mirror } from './mirror'
import { optional } from './optional'

/** Any of React's element types that is an object or a function. */
interface Type extends Context {
  (props: Props): unknown
  displayName?: string
  prototype?: { isReactComponent?: object }
  render(props: Props, ref: unknown): unknown
  context: Context
  type: unknown
  compare?(a: Props, b: Props): boolean
  load(): Promise<{ default: unknown }>
}

/** The last step of a component's render, when it has called all its hooks. */
const finish = (tree: Child): Child => (optional.sleepIfHidden?.(), tree)

function renderOf(type: Type): (props: Props) => Child {
  switch (type?.$$typeof) {
    case CONTEXT:
      return ({ value, children }) => type.own.Provider({ value, children: toTree(children) })
    case CONSUMER:
      return ({ children }) => toTree((children as Type)(use(type.context) as Props))
    case FORWARD_REF:
      return ({ ref = null, ...props }) => finish(toTree(type.render(props, ref)))
    case MEMO:
      return vdtree.memo(tagOf(type.type) as (props: Props) => Child, type.compare ?? undefined)
    case LAZY:
      return vdtree.lazy(async () => tagOf((await type.load()).default) as (props: Props) => Child)
  }
  if (typeof type !== 'function') fail(`${describe(type)} is not a valid element type`)
  if (type.prototype?.isReactComponent)
    return (props) => finish(useClass(type as unknown as Class, props, toTree))
  return (props) => finish(toTree(type(props)))
}

const hostTags = new Map<string, ComponentTag>()
const tags = new WeakMap<object, ComponentTag>()

function tagOf(type: unknown): ComponentTag {
  if (typeof type === 'string')
    return hostTags.get(type) ?? hostTags.set(type, hostTag(type)).get(type)!
  let tag = tags.get(type as Type)
  if (!tag) {
    const { displayName, name, render } = Object(type) as Type
    tag = Object.assign(renderOf(type as Type), {
      displayName: displayName ?? name ?? render?.name ?? '',
    })
    tags.set(type as Type, tag)
  }
  return tag
}

function convert(element: Element): Child {
  const { type, props } = element
  const { children } = props
  const key = element.key ?? undefined
  const guest = guestOf(element)
  if (guest) {
    const replaced: [Child] | undefined = children === guest.inside ? undefined : [toTree(children)]
    return h(GuestView, { key, guest, added: props, replaced })
  }
  if (type === Fragment)
    return new TreeNode('fragment', vdtree.Fragment, NO_PROPS, toTree(children), key)
  if (type === Suspense)
    return h(vdtree.Suspense, { key, fallback: toTree(props.fallback) }, toTree(children))
  if (type === PORTAL) {
    const container = props.container as HTMLElement
    // It may be a proxy that makes its element on demand.
    const to = 'cloneNode' in Object(container) ? container : container?.closest?.('*')
    return to
      ? h(vdtree.Portal, { key, to }, toTree(children))
      : h(Mirror, { key, container }, toTree(children))
  }
  const content = typeof type === 'string' ? toTree(children) : undefined
  // React moves these to the head, where they disturb no selector.
  if (props.precedence && (type === 'style' || type === 'link'))
    return h(
      vdtree.Portal,
      { key, to: globalThis.document?.head },
      h(type, { ...props, children: content }),
    )
  return new TreeNode('component', tagOf(type), props, content, key)
}

/** The same element gives the same node, so that a component which is passed on as a child does not render again. */
const nodes = new WeakMap<object, Child>()

export function toTree(output: unknown): Child {
  if (typeof output !== 'object' || !output)
    return typeof output === 'function' ? null : (output as Child)
  // JSON cannot hold a symbol.
  if (typeof (output as Element).$$typeof === 'symbol' && 'props' in output)
    return nodes.get(output) ?? nodes.set(output, convert(output as Element)).get(output)
  if (output instanceof Promise) return h(tagOf(Awaited) as never, { promise: output } as never)
  return itemsOf(output)?.map(toTree) ?? (output as Child)
}

const Awaited = ({ promise }: Props): unknown => use(promise as Promise<unknown>)
