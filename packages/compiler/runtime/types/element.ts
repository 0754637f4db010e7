import type { PropsOf } from 'vdtree'

export type * from './common'

type Names<P> = P extends unknown ? keyof P : never
type Member<P, K> = P extends unknown ? P[K & keyof P] : never

/** The props of `C`, of all its shapes if it has several. */
export type AllProps<C> = { [K in Names<PropsOf<C>>]: Member<PropsOf<C>, K> }

/** A function that makes content may make the page's own. */
export type Slot<T> = T extends (...args: infer Arguments) => infer Result
  ? (...args: Arguments) => Result | Node
  : T

/** The same, for each function of an object or of the items in a list. */
export type In<T, Shape> = Shape extends 'content'
  ? T | Node
  : Shape extends string
    ? Slot<T> | (Shape extends 'component' ? string : never)
    : T extends object
      ? {
          [K in keyof T]: '*' extends keyof Shape
            ? In<T[K], Shape['*']>
            : K extends keyof Shape
              ? In<T[K], Shape[K]>
              : T[K]
        }
      : T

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

/** A framework's props for any element, with an element's own in their place. */
export type Over<Base, Own> = Omit<Base, keyof Own> & Own

/** An attribute, where the props have the property. */
export type Dashed = { [attribute: `${string}-${string}`]: unknown }
