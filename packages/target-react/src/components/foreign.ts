// React's own components and elements inside a tree, and tags that are known only at run time.

import { Children, cloneElement, Fragment, isValidElement } from 'react'
import type { ElementType, ReactElement, ReactNode, SyntheticEvent } from 'react'
import { Fragment as OwnFragment, mergeProps } from 'vdtree'
import { toHostProps } from 'vdtree-border'
import { declarationsOf, reactPropsFor, styleObject } from 'vdtree-renderer'
import { STAND_INS } from 'vdtree-rules'
import { describe, fail, isNode, ruleOf, TreeNode } from 'vdtree/target'
import type { ComponentTag, HostNode, Listener, Props } from 'vdtree/target'
import { childOf, fragment, itemsIn, make, type Key } from '../elements/content'
import { callAsNative } from '../elements/events'
import { byHand, refWork } from '../elements/hand'
import { reactName } from '../elements/names'
import { convertField, spread } from '../elements/props'
import { isReact18 } from '../environment'
import { optional } from '../optional'
import { withReactMembers } from './habits'
import { component } from './view'

/** The content of a node from `fromReact`, whose props are in React's terms already. */
export const AS_WRITTEN = 'as written'

/** The tag that shows a React component in a tree. */
export function standIn(type: object, content?: typeof AS_WRITTEN): ComponentTag {
  const tag: ComponentTag = (props) => new TreeNode('host', type, props, content, undefined)
  tag.displayName = (type as ComponentTag).displayName ?? (type as ComponentTag).name
  return tag
}

export const isReactClass = (tag: ComponentTag): boolean => !!tag.prototype?.isReactComponent

function reactHandler(listener: Listener, prop: string): Props {
  const { type, capture, handler } = listener
  const words = type.replace(/^(key|mouse|pointer|touch|composition|before)?(.)/, (_, a = '', b) =>
    a ? a[0].toUpperCase() + a.slice(1) + b.toUpperCase() : b.toUpperCase(),
  )
  const name = /^on[A-Z]/.test(prop) ? prop : (reactPropsFor(type)?.[+!!capture] ?? `on${words}`)
  function relay(...args: unknown[]): unknown {
    const synthetic = args[0] as SyntheticEvent | undefined
    const event = synthetic?.nativeEvent
    if (!event || event === args[0]) return Reflect.apply(handler, undefined, args)
    callAsNative(synthetic.currentTarget, withReactMembers(event), listener)
    if (event.defaultPrevented) synthetic.preventDefault()
    if (event.cancelBubble) synthetic.stopPropagation()
  }
  return { [name]: relay }
}

/** An author's props in React's spelling. */
function inReact(given: Props): Record<string, unknown> {
  const entries = Object.entries(toHostProps(given, reactHandler)).map(([prop, value]) =>
    prop === 'style'
      ? [prop, value && styleObject(declarationsOf(value, optional.owner!))]
      : [/^[a-z]+$/.test(prop) ? reactName(ruleOf(prop, optional.owner!)) : prop, value],
  )
  return Object.fromEntries(entries)
}

type Shown = ReactElement<Props & { node?: { tag: ComponentTag; props: Props }; given?: Props }>

/** A React element, with the props that `AsChild` has lent it. */
export function convertAdopted({ content, props: lent }: HostNode): ReactNode {
  // This unwraps the lazy reference in which a server component's child may arrive.
  const [child, extra] = Children.toArray(content as ReactNode) as Shown[]
  if (!child) return null
  if (extra || !isValidElement(child))
    fail(`AsChild lends to one element, not to ${extra ? 'several' : describe(child)}`)
  const { type, props } = child
  if (type === Fragment) return convertAdopted({ content: props.children, props: lent } as HostNode)
  // A component element from compiled code holds vdtree's props, so the added ones are merged into those.
  if (typeof props.node?.tag === 'function') {
    const merged = mergeProps(lent, props.node.props) as Props
    const node = new TreeNode('component', props.node.tag, merged, merged.children, undefined)
    return cloneElement(child, { node })
  }
  if (props.given && typeof (props.tag as Props | undefined)?.isVoid === 'boolean')
    return cloneElement(child, {
      given: mergeProps(lent, props.given) as Props,
      convert: convertField,
    })
  const own = isReact18() ? { ...props, ref: (child as { ref?: unknown }).ref } : props
  const { ref, children: _, ...merged } = mergeProps(inReact(lent), own) as Props
  if (ref === own.ref) return cloneElement(child, merged)
  const isElement = typeof type === 'string'
  return cloneElement(child, isElement ? byHand(merged, refWork(ref)) : { ...merged, ref })
}

/** A React component. The trees among its props become React elements. */
export function convertForeign(
  { tag, props: given, content }: HostNode,
  key?: Key,
  convert = childOf,
): ReactElement {
  const { children, ...rest } = content === AS_WRITTEN ? given : inReact(given)
  const props = Object.fromEntries(
    Object.entries(rest).map(([name, value]) => [name, isNode(value) ? convert(value) : value]),
  )
  // Libraries inspect and clone their children, so a single one is passed as itself.
  if (typeof children === 'function' && !('source' in children))
    props.children = (...args: unknown[]) => convert(children(...args))
  else if (children !== undefined)
    props.children = itemsIn(children)?.map((item) => convert(item)) ?? convert(children)
  return make(tag as ElementType, props, key)
}

export function installForeign(): void {
  optional.foreign = (node) =>
    node.kind !== 'host'
      ? undefined
      : node.tag === 'react'
        ? convertAdopted(node)
        : convertForeign(node, node.key)
}

/** A tag that may be a plain element's name, or a component of vdtree's or of React's. */
export function anyTag(tag: unknown, props: Props, key?: Key): ReactElement {
  if (typeof tag === 'string') return spread(tag, props, key)
  if (tag === OwnFragment) return fragment(props, key)
  const isReacts =
    (TreeNode as { [STAND_INS]?: WeakMap<object, unknown> })[STAND_INS]?.has(tag as object) ||
    (typeof tag === 'function'
      ? isReactClass(tag as ComponentTag)
      : typeof (tag as Props | undefined)?.$$typeof === 'symbol' && !(tag as Props).props)
  if (isReacts) return convertForeign({ tag, props } as HostNode, key)
  if (typeof tag !== 'function')
    fail(`${describe(tag)} is not a valid tag`, optional.owner, 'Check the import.')
  return component(tag as ComponentTag, props, key)
}
