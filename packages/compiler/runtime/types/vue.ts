import type { Component, Ref, VNode, VNodeChild } from 'vue'
import type { AnyProps, ArgumentsOf, Host, InHost } from './common'

export type * from './common'
export type { PublicProps } from 'vue'

interface InVue extends Host {
  content: VNodeChild
  slot: (...args: ArgumentsOf<this['own']>) => VNodeChild
  component: Component
}

export type In<T, Shape> = InHost<InVue, T, Shape>

/** The slot for a prop that takes content, or a function that makes it. */
export type Slot<T> = (
  scope: [ArgumentsOf<T>] extends [never] ? Record<never, never> : ArgumentsOf<T>[0],
) => VNode[]

type VueName<K> = K extends 'ref'
  ? 'innerRef'
  : K extends `on${infer Name}`
    ? `on${Capitalize<Name>}`
    : Exclude<K, 'class' | 'style' | 'key'>

/** The props `P` that come from an element, under the names that a template gives them. */
export type Element<P> = { [K in keyof P as VueName<K>]: P[K] }

export type MaybeRefs<Arguments> = { [I in keyof Arguments]: Arguments[I] | Ref<Arguments[I]> }

type Member<T> = T extends (...args: never) => unknown ? T : Readonly<Ref<T>>

/** A hook's result as a ref, which can also be taken apart into refs and functions. */
export type Followed<T> = Readonly<Ref<T>> &
  ([T] extends [(...args: never) => unknown]
    ? unknown
    : [T] extends [Record<string, AnyProps>]
      ? { readonly [K in keyof T]: K extends 'value' ? unknown : Member<T[K]> }
      : unknown)
