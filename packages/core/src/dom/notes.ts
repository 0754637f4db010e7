import type { Handler } from '../html/events'
import type { FIELD } from '../keys'
import type { Field } from './field'

// Expandos, because a WeakMap entry for each element costs several times as much.
export const LISTENERS: unique symbol = /* @__PURE__ */ Symbol('listeners')
// Compiled code and the targets carry copies of the writers that use these.
export const VALUE: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.value')
export const CLASS: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.class')
export const STYLE: unique symbol = /* @__PURE__ */ Symbol.for('vdtree.style')

/** One native listener of an element. It stays while its handler comes and goes. */
export interface Subscription {
  readonly type: string
  readonly capture: boolean
  readonly passive: boolean
  handler: Handler | undefined
  once: boolean | undefined
  /** The handler was a `once` and has been called. */
  spent: boolean
  readonly next: Subscription | undefined
}

/** An element, with what vdtree has noted on it. */
export interface Noted extends Element {
  [LISTENERS]?: Subscription
  [FIELD]?: Field
  /** The `value` prop of an option, with its type. */
  [VALUE]?: unknown
  /** The text last written for a class object. */
  [CLASS]?: unknown
  /** The declarations last written for a style object. */
  [STYLE]?: [string, string][]
}
