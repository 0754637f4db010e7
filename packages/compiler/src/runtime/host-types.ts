import type { Binding, PropsOf, VNode } from 'vdtree'

/** The value of a prop that takes a binding. */
export type BoundValue<T> = 0 extends 1 & T ? never : T extends Binding<infer V> ? V : never

type BoundName<P> = { [K in keyof P]-?: [BoundValue<P[K]>] extends [never] ? never : K }[keyof P]

/** A function that makes a tree makes the host's content instead. */
type Rendering<T, Content> = T extends (...args: infer Arguments) => infer Result
  ? unknown extends Result
    ? T
    : VNode extends Result
      ? (...args: Arguments) => Content
      : T
  : T

type InHost<T, Content, Rendered> = unknown extends T
  ? T
  : VNode extends T
    ? Content
    : Rendering<T, Rendered>

type Converted<P, Content, Rendered> = P extends unknown
  ? { [K in keyof P as Exclude<K, BoundName<P>>]: InHost<P[K], Content, Rendered> } & {
      [K in BoundName<P>]?:
        Exclude<P[K], Binding<never> | { subscribe: unknown }> | BoundValue<P[K]>
    } & {
      [K in BoundName<P> as `on${Capitalize<K & string>}Change`]?: (value: BoundValue<P[K]>) => void
    }
  : never

/**
 * The props of the component `C` in a host's own terms. `Content` stands where a tree may, and
 * `Rendered` is what a function child returns. A binding becomes a value and a callback.
 */
export type HostProps<C, Content, Rendered = Content> = Converted<PropsOf<C>, Content, Rendered>

type Names<P> = P extends unknown ? keyof P : never
type Member<P, K> = P extends unknown ? P[K & keyof P] : never

/** The props of `C`, of all its shapes if it has several. */
export type AllProps<C> = { [K in Names<PropsOf<C>>]: Member<PropsOf<C>, K> }

/** The `detail` of the event that a callback dispatches: its argument, or all of them. */
export type Detail<T> = T extends (...args: infer Arguments) => unknown
  ? Arguments extends []
    ? null
    : Arguments extends [unknown?]
      ? Arguments[0]
      : Arguments
  : never

/** Typed listeners for an element's own events. */
export interface Listeners<Events> {
  addEventListener<K extends keyof Events>(
    type: K,
    listener: (event: Events[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void
  removeEventListener<K extends keyof Events>(
    type: K,
    listener: (event: Events[K]) => void,
    options?: boolean | EventListenerOptions,
  ): void
}
