// An author's children as React's.

import * as React from 'react'
import type { ElementType, ReactElement, ReactNode } from 'react'
import * as runtime from 'react/jsx-runtime'
import { createPortal } from 'react-dom'
import { IN_REACT } from 'vdtree-rules'
import { optional } from '../optional'
import { checks } from './development'

export type ReactProps = Record<string, unknown>
export type Key = string | number | bigint | null | undefined

type Loose = Record<PropertyKey, ((...args: unknown[]) => never) | undefined>

/** An iterator can be read once, but its element may be shown any number of times. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>()

export function itemsIn(content: unknown): readonly unknown[] | undefined {
  if (Array.isArray(content)) return content
  const value = content as Loose
  if (typeof value !== 'object' || !value?.[Symbol.iterator] || value.nodeType) return undefined
  let items = drained.get(value)
  if (items) return items
  items = []
  for (const item of content as Iterable<unknown>)
    if (items.push(item) > 1e6) throw new Error('vdtree: too many children.')
  if (value.next) drained.set(value, items)
  return items
}

/** It throws where it is shown, as a node with a fault would. */
export function Failing({ error }: { error: unknown }): never {
  throw error
}

export const failing = (error: unknown): ReactElement => runtime.jsx(Failing, { error })

/** One child as one of React's. */
export function childOf(child: unknown): ReactNode {
  const type = typeof child
  if (type === 'bigint') return `${child}`
  // JSON cannot hold a symbol.
  if (Object(child) === child ? typeof (child as Loose).$$typeof === 'symbol' : type !== 'symbol')
    return child as ReactNode
  return itemsIn(child)
    ? fragment({ children: child })
    : (optional.convert?.(child) ??
        // A tree from another target's `h` brings the code that shows it.
        (child as Loose)[IN_REACT]?.(React, runtime, createPortal, optional) ??
        failing(checks?.errorFor(child) ?? new Error(`vdtree: this ${type} is not a valid child.`)))
}

/**
 * A list as React's children, which it then matches by their index, as every target does.
 * An array must go to `jsxs`, which asks for no keys.
 */
export function shaped(list: ReactNode[]): ReactNode {
  const [first] = list
  if (list.length === 1 && !isGroup(first)) return first
  // React would take a later child for the only one that follows this list.
  if (list.length && (first == null || first === '' || first === !!first))
    list[0] = runtime.jsx(React.Fragment, {})
  optional.part?.(list)
  return list
}

export const childrenOf = (content: unknown): ReactNode =>
  typeof content === 'string'
    ? content
    : shaped(itemsIn(content)?.map(childOf) ?? [childOf(content)])

/** Makes an element whose children are React's. */
export function make(type: ElementType, props: ReactProps, key?: Key): ReactElement {
  const made = (Array.isArray(props.children) ? runtime.jsxs : runtime.jsx)(
    type,
    props,
    key as string,
  )
  return checks?.depth(made, failing) ?? made
}

export function fragment(props: ReactProps, key?: Key): ReactElement {
  return make(React.Fragment, { children: childrenOf(props.children) }, key)
}

/** An element whose props are React's already, and whose children may be any of an author's. */
export function element(type: ElementType, props: ReactProps, key?: Key): ReactElement {
  optional.takeMarkup?.(props)
  if (props.children != null) props.children = childrenOf(props.children)
  return make(type, props, key)
}

type Group = ReactElement<{ children?: ReactNode }> | undefined

export const isGroup = (node: unknown): boolean =>
  (node as Group)?.type === React.Fragment && (node as Group)!.key === null

/** A component's output. A fragment with no key is the same position as its content. */
export function resultOf(output: unknown): ReactNode {
  while (isGroup(output)) {
    const items = (output as Group)!.props.children as unknown[]
    output = items?.length === 1 && isGroup(items[0]) ? items[0] : items
  }
  const children = childrenOf(output)
  return Array.isArray(children) ? make(React.Fragment, { children }) : (children ?? null)
}
