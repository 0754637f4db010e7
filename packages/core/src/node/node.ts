import { development } from '../errors'
import type { Child, Key, VNode } from './types'

export type Props = Readonly<Record<string, unknown>>

/** A component as the renderers see it. */
export interface ComponentTag {
  (props: Props, children: readonly Child[]): unknown
  defaultProps?: Props
  displayName?: string
  /** From `withState`: what tells one call from another. */
  source?: string
  /** From `memo`: whether two sets of props give the same output. */
  equal?: (previous: Props, next: Props) => boolean
  /** From `Component`: runs the class as a function component. */
  renderClass?: (props: Props, children: readonly Child[]) => unknown
}

export const NO_PROPS: Props = /* @__PURE__ */ Object.freeze({})
const NO_CHILDREN: readonly Child[] = /* @__PURE__ */ Object.freeze([])

/**
 * Every node has this one shape, so reading one is always a fast monomorphic load. Being a class
 * instance, it cannot come out of `JSON.parse`, and drafts and Svelte's proxies leave it alone.
 */
export class TreeNode<
  Kind extends string = string,
  Tag = unknown,
  P extends Props = Props,
> implements VNode {
  constructor(
    readonly kind: Kind,
    readonly tag: Tag,
    readonly props: P,
    /** The children as they were given: none, one as itself, or an array. */
    readonly content: unknown,
    readonly key: Key | undefined,
  ) {
    if (development && process.env.NODE_ENV !== 'production') {
      Object.freeze(props)
      Object.freeze(this)
    }
  }

  get children(): readonly Child[] {
    const { content } = this
    if (content === undefined) return NO_CHILDREN
    return Array.isArray(content) ? content : [content as Child]
  }
}

/** An HTML, SVG or MathML element. */
export type ElementNode = TreeNode<'element', string>
/** A use of a component. */
export type ComponentNode = TreeNode<'component', ComponentTag>
/** A list of children with nothing around it. */
export type FragmentNode = TreeNode<'fragment'>
/** Markup to insert as it is. The tag is the markup: a string or a `TrustedHTML`. */
export type RawNode = TreeNode<'raw', string>
/** Children that go into another element; `document.body` where `to` is missing. */
export type PortalNode = TreeNode<'portal', 'portal', { to?: Element | DocumentFragment | null }>
/** Children whose errors go to `onError`, which makes the owner render something else. */
export type CatchNode = TreeNode<'catch', 'catch', { onError: (error: unknown) => void }>
/** Children that stay mounted but out of sight while `pending`, with `fallback` in their place. */
export type GateNode = TreeNode<'gate', 'gate', { pending: boolean; fallback: unknown }>
/** Something of the host's own, which only one target can show. */
export type HostNode = TreeNode<'host'>

/** Every kind of node that a target has to handle. */
export type AnyNode =
  | ElementNode
  | ComponentNode
  | FragmentNode
  | RawNode
  | PortalNode
  | CatchNode
  | GateNode
  | HostNode

/** Whether a value is a node. */
export function isNode(value: unknown): value is AnyNode {
  return value instanceof TreeNode
}

/** Two nodes at one position are the same thing, and keep its state, if this and the key match. */
export function identityOf(node: AnyNode): unknown {
  return (node.kind === 'component' && node.tag.source) || node.tag
}

/** Whether two sets of props have `Object.is`-equal values. A missing prop counts as `undefined`. */
export function shallowEqual(a: Props, b: Props): boolean {
  let count = 0
  for (const name in b) {
    const value = b[name]
    if (!Object.is(a[name], value)) return false
    if (value !== undefined) count++
  }
  for (const name in a) if (a[name] !== undefined) count--
  return !count
}
