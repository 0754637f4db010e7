import type { Instance } from '../render/instance'
import { describe, development, fail, warn } from '../errors'
import { componentNode, createNode, Fragment } from './create'
import {
  isNode,
  NO_PROPS,
  TreeNode,
  type AnyNode,
  type ComponentTag,
  type Props,
} from '../node/node'

/** A child as a target shows it: a node, or text. The empty string is a place that shows nothing. */
export type Resolved = AnyNode | string

/** An iterator can be read once, but its node may be rendered any number of times. */
const drained = new WeakMap<object, unknown[]>()

function isIterable(value: unknown): value is Iterable<unknown> {
  // `<form>` and `<select>` are iterable too, yet each is one child.
  return (
    typeof value === 'object' &&
    value !== null &&
    Symbol.iterator in value &&
    !('nodeType' in value)
  )
}

const MAX_ITEMS = 1_000_000

function drain(iterable: Iterable<unknown>, owner: Instance | undefined): unknown[] {
  const items: unknown[] = []
  for (const item of iterable)
    if (items.push(item) > MAX_ITEMS)
      fail(`an iterable has given more than ${MAX_ITEMS} children`, owner)
  return items
}

/** The items of an array or iterable; `undefined` for any other child. */
export function itemsOf(content: unknown, owner?: Instance): readonly unknown[] | undefined {
  if (typeof content !== 'object' || isNode(content)) return undefined
  if (Array.isArray(content)) return content
  if (!isIterable(content)) return undefined
  const items = drained.get(content) ?? drain(content, owner)
  if ('next' in content) drained.set(content, items)
  return items
}

/** As `itemsOf`, but an iterator is read only as far as it is asked, and a long one is not kept. */
export function lazyItemsOf(content: unknown): Iterable<unknown> | undefined {
  if (!isIterable(content)) return undefined
  return drained.get(content) ?? ('next' in content ? keepIfShort(content) : content)
}

function* keepIfShort(iterator: Iterable<unknown>): Iterable<unknown> {
  let kept: unknown[] | undefined = []
  for (const item of iterator) {
    if (kept && kept.push(item) > 1000) kept = undefined
    yield item
  }
  if (kept) drained.set(iterator, kept)
}

/** Decides what one child is, or throws if it cannot be shown. */
export function resolveChild(child: unknown, owner: Instance): Resolved {
  if (typeof child === 'string' || isNode(child)) return child
  if (child == null || typeof child === 'boolean') return ''
  if (typeof child === 'number' || typeof child === 'bigint') return '' + child
  if (isIterable(child)) return new TreeNode('fragment', Fragment, NO_PROPS, child, undefined)
  if (typeof child === 'function' && (child as ComponentTag).source)
    return componentNode(child as ComponentTag, NO_PROPS, undefined)
  return (
    owner.adopt(child) ??
    fail(
      `${describe(child)} is not a valid child`,
      owner,
      development && process.env.NODE_ENV !== 'production' && adviseOnChild(child),
    )
  )
}

function adviseOnChild(child: NonNullable<unknown>): string {
  if (typeof child === 'function')
    return 'Write a component as a tag, <Name />, or call the function.'
  if (typeof child === 'object') {
    if ('$$typeof' in child) {
      return 'This is a React element, so the JSX pragma is missing: start its file with /** @jsxImportSource vdtree */.'
    }
    if ('subscribe' in child) return 'To show a state, call its get().'
    if ('then' in child) return 'Await the promise in an async component.'
  }
  return 'A child is a node, a string, a number or an array of those. Show one of its fields instead.'
}

/** The child that a root stands for. `props` go to a component, or over the props of a node. */
export function rootChild(tree: unknown, props?: object): unknown {
  if (typeof tree === 'function')
    return createNode(tree, { ...props }, (props as Props | undefined)?.children, undefined)
  if (!props || !isNode(tree) || (tree.kind !== 'component' && tree.kind !== 'element')) return tree
  const content = 'children' in props ? props.children : tree.content
  return createNode(tree.tag, { ...tree.props, ...props }, content, tree.key)
}

/** Warns about keys that occur twice in a list. Call it behind the development guard. */
export function checkKeys(items: readonly unknown[], owner: Instance): void {
  const seen = new Set<unknown>()
  for (const item of items) {
    if (!isNode(item) || item.key === undefined) continue
    if (seen.has(item.key)) {
      return warn(
        `duplicate key ${describe(item.key)}`,
        owner,
        'Give each item of an array its own key.',
      )
    }
    seen.add(item.key)
  }
}
