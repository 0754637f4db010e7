import type * as React from 'react'
import type { StyleObject } from 'vdtree'
import type { AnyProps, ArgumentsOf, At, Host, InHost, NamesOfTag, Without } from './common'

export type * from './common'
export type { ForwardRefExoticComponent, ElementType, ReactNode } from 'react'

interface InReact extends Host {
  content: React.ReactNode
  slot: (...args: ArgumentsOf<this['own']>) => React.ReactNode
  component: React.JSXElementConstructor<AnyProps>
}

export type In<T, Shape> = InHost<InReact, T, Shape>

type Attributes<Tag> = At<React.JSX.IntrinsicElements, Tag>
type EventOf<T> = T extends (event: infer E) => unknown ? E : never
type ReactEvent<Name, E> = Name extends keyof React.DOMAttributes<E>
  ? EventOf<React.DOMAttributes<E>[Name]>
  : React.SyntheticEvent<E>
type TargetOf<E> = E extends { currentTarget: infer T extends globalThis.Element } ? T : AnyProps

/** A handler whose event is the native one and has React's members too, so that one typed for either fits. */
export type Handler<T, Name> = T extends (event: infer E, ...rest: infer Rest) => infer Result
  ? [E] extends [Event]
    ? { handle(event: ReactEvent<Name, TargetOf<E>> & E, ...rest: Rest): Result }['handle']
    : T
  : T

/** React's own type, and what any CSS may add to it. `StyleObject` is too large to be compared with a spread. */
export type Style =
  | React.CSSProperties
  | { [Name in keyof StyleObject]?: string | number | false | null }
  | string
  | false
  | null

export type Ref<T> = T extends { current: infer E } ? React.Ref<NonNullable<E>> : never

type Inherited<K, T, Own> = K extends `on${string}`
  ? Handler<T, K>
  : K extends 'style'
    ? Style
    : K extends 'ref'
      ? Own
      : T | Own

/** The props `P` that come from the element `Tag`, with React's types and with those that only React has. */
export type Element<P, Tag, Taken> = {
  [K in keyof P]: K extends keyof Attributes<Tag> ? Inherited<K, P[K], Attributes<Tag>[K]> : P[K]
} & Without<Attributes<Tag>, Taken | NamesOfTag<Tag>>

/** The props that a component passes on to the tag that it is given as `as`. */
export type PropsOfTag<As, P> =
  As extends React.JSXElementConstructor<infer Own>
    ? Without<Own, keyof P>
    : Without<Attributes<As>, keyof P>
