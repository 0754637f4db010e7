// React's own components and elements inside a tree.

import { Children, cloneElement, isValidElement } from 'react'
import type { ElementType, ReactElement, ReactNode, SyntheticEvent } from 'react'
import { mergeProps } from 'vdtree'
import { reactPropsFor, toHostProps } from 'vdtree-border'
import { describe, fail, isNode, itemsOf, ruleOf, TreeNode } from 'vdtree/target'
import type { ComponentTag, HostNode, Listener, Namespace, Props } from 'vdtree/target'
import { convertChild, convertContent, createElement, fragmentOf } from './children'
import { callAsNative } from './events'
import { withReactMembers } from './habits'
import type { ReactInstance } from './instance'
import { IS_REACT_18, reactName } from './names'
import { reactStyle } from './style'

/** The content of a node from `fromReact`, whose props are in React's terms already. */
export const AS_WRITTEN = 'as written'

/** The tag that shows a React component in a tree. */
export function standIn(component: object, content?: typeof AS_WRITTEN): ComponentTag {
  const tag: ComponentTag = (props) => new TreeNode('host', component, props, content, undefined)
  tag.displayName = (component as ComponentTag).displayName ?? (component as ComponentTag).name
  return tag
}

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
function inReact(given: Props, owner: ReactInstance): Record<string, unknown> {
  const entries = Object.entries(toHostProps(given, reactHandler)).map(([prop, value]) =>
    prop === 'style'
      ? [prop, value && reactStyle(value, owner).object]
      : [/^[a-z]+$/.test(prop) ? reactName(ruleOf(prop, owner), owner) : prop, value],
  )
  return Object.fromEntries(entries)
}

/** A React element, with the props that `AsChild` has lent it. */
export function convertAdopted(node: HostNode, owner: ReactInstance): ReactNode {
  // This unwraps the lazy reference in which a server component's child may arrive.
  const [child] = Children.toArray(node.content as ReactNode)
  if (!isValidElement(child)) fail(`AsChild lends to one element, not to ${describe(child)}`, owner)
  const { props, ref } = child as ReactElement<Props> & { ref?: unknown }
  const own = IS_REACT_18 && ref ? { ...props, ref } : props
  return cloneElement(child, mergeProps(inReact(node.props, owner), own))
}

/** A React component. The trees among its props become React elements. */
export function convertForeign(
  node: HostNode,
  key: string | undefined,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  // Libraries inspect and clone their children, so a single one is passed as itself.
  const toReact = (value: unknown): ReactNode => convertChild(value, owner, namespace)
  const { children, ...rest } =
    node.content === AS_WRITTEN ? node.props : inReact(node.props, owner)
  const props = Object.fromEntries(
    Object.entries(rest).map(([name, value]) => [name, isNode(value) ? toReact(value) : value]),
  )
  if (typeof children === 'function' && !('source' in children)) {
    props.children = (...args: unknown[]) => fragmentOf(children(...args), owner, namespace)
  } else if (children !== undefined) {
    props.children = itemsOf(children)
      ? convertContent(children, owner, namespace)
      : toReact(children)
  }
  return createElement(node.tag as ElementType, props, key)
}
