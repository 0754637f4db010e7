// Solid 1 and 2 keep their JSX types in different packages, so these name neither.

import type { Accessor, Component } from 'solid-js'
import type { ClassValue, StyleObject } from 'vdtree'
import type { AnyProps, ArgumentsOf, Host, InHost } from './common'

export type * from './common'
export type { ClassValue }

export type Content = ReturnType<Component>
export type AnyComponent = Component<AnyProps>

interface InSolid extends Host {
  content: Content
  slot: (...args: ArgumentsOf<this['own']>) => Content
  component: AnyComponent
}

export type In<T, Shape> = InHost<InSolid, T, Shape>

/** The variable of a `ref={element}`, or a function. */
export type Ref<T> = T extends { current: infer E }
  ? NonNullable<E> | ((value: NonNullable<E>) => void) | undefined
  : never

/** A function, or Solid's pair of a function and its first argument. */
export type Handler<T> = T extends (...args: infer Arguments) => unknown
  ? T | readonly [(data: AnyProps, ...args: Arguments) => unknown, unknown]
  : T

export type Style =
  string | StyleObject | { [name: `${string}-${string}`]: string | number | undefined }

/** The props `P` that come from an element. */
export type Element<P> = {
  [K in keyof P]: K extends 'ref'
    ? Ref<P[K]>
    : K extends `on${string}`
      ? Handler<P[K]>
      : K extends 'style'
        ? P[K] | Style
        : K extends 'children'
          ? Content
          : P[K]
} & { classList?: Record<string, boolean | undefined> }

/** A hook's result as an accessor. Each member of an object or a tuple follows it too. */
export type Followed<T> = Accessor<T> &
  ([T] extends [(...args: never) => unknown]
    ? unknown
    : [T] extends [Record<string, AnyProps>]
      ? Readonly<T>
      : unknown)
