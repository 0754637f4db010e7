import type { JSX } from '../jsx/namespace'
import { SPREAD } from '../keys'
import { createNode } from './create'
import { NO_PROPS } from '../node/node'
import type { AnyComponent, Child, Key, OuterProps, PropsOf, VNode } from '../node/types'

type Keyed<P> = P & { key?: Key | null }
type WithoutChildren<P> = P extends { children: unknown }
  ? Omit<P, 'children'> & Partial<Pick<P, 'children'>>
  : P
type ChildOf<P> = 'children' extends keyof P ? P['children'] | Child : Child
type Arguments<P> =
  Record<never, never> extends WithoutChildren<P>
    ? [props?: Keyed<WithoutChildren<P>> | null, ...children: ChildOf<P>[]]
    : [props: Keyed<WithoutChildren<P>>, ...children: ChildOf<P>[]]

/**
 * Creates a node.
 *
 * @example
 * h('ul', { class: 'fruit' }, h('li', null, 'Apple'), h(Item, { name: 'Pear' }))
 */
export function h<T extends string>(
  tag: T,
  props?:
    | (T extends keyof Elements
        ? Elements[T] & { [dashed: `${string}-${string}`]: unknown }
        : Record<string, unknown>)
    | null,
  ...children: Child[]
): VNode
export function h<C extends AnyComponent>(tag: C, ...rest: Arguments<PropsOf<C>>): VNode
export function h(tag: unknown, given?: object | null, ...children: unknown[]): VNode {
  const isElement = typeof tag === 'string'
  if (given == null && isElement) {
    return createNode(tag, NO_PROPS, children.length > 1 ? children : children[0], undefined)
  }
  const source = (given ?? NO_PROPS) as Record<PropertyKey, unknown>
  const props: Record<PropertyKey, unknown> = {}
  let key: unknown
  let content: unknown
  for (const name in source) {
    if (name === 'key') key = source[name]
    else if (name === 'children') content = source[name]
    // Assigning a `__proto__` that came from JSON would smuggle in props that no one listed.
    else if (name !== '__source' && name !== '__self' && name !== '__proto__')
      props[name] = source[name]
  }
  if (source[SPREAD]) props[SPREAD] = source[SPREAD]
  if (children.length) content = children.length > 1 ? children : children[0]
  if (!isElement && content !== undefined) props.children = content
  return createNode(tag, props, content, key)
}

// Named out here, because inside the namespace below `JSX` would mean that namespace itself.
type AnyTag = JSX.ElementType
type Elements = JSX.IntrinsicElements

// The classic pragma looks for the JSX types on the factory.
export declare namespace h {
  namespace JSX {
    type Element = VNode
    type ElementType = AnyTag
    type ElementChildrenAttribute = { children: unknown }
    type IntrinsicAttributes = Keyed<unknown>
    type IntrinsicElements = Elements
    type LibraryManagedAttributes<C, P> = OuterProps<C, P>
  }
}
