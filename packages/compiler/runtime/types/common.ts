// The types from which a built package's declarations are put together.

import type { Binding, Ref, TagProps, VNode } from 'vdtree'

export type { PropsOf } from 'vdtree'

/** The prop `K` of `P`, where one shape of a union may lack it. */
export type At<P, K> = K extends keyof P ? P[K] : never

export type Only<P, Names> = { [K in keyof P as K extends Names ? K : never]: P[K] }
export type Without<P, Names> = { [K in keyof P as K extends Names ? never : K]: P[K] }

/** The names of the props that vdtree has for an element. */
export type NamesOfTag<Tag> = keyof TagProps<
  Tag & (keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap)
>

/** The value of a prop that takes a binding. */
export type BoundValue<T> = T extends Binding<infer V> ? V : never
/** What such a prop takes from a host. */
export type Unbound<T> = T extends Binding<infer V> ? V : T

/** What a component gives to its `ref`. */
export type HandleOf<P> = At<P, 'ref'> extends Ref<infer T> | null | undefined ? T : never

/** A host's types for what a tree takes. Each member may depend on `this['own']`, which is the author's type. */
export interface Host {
  own: unknown
  content: unknown
  slot: unknown
  component: unknown
}

export type ArgumentsOf<T> = T extends { source: string }
  ? never
  : T extends (...args: infer Arguments) => unknown
    ? Arguments
    : never

type Apply<H extends Host, Kind extends keyof Host, T> = (H & { own: T })[Kind]
type Plain<T> = Extract<T, string | number | boolean | null | undefined>

/** The type `T` in the terms of the host `H`. `Shape` says where in it there is something to convert. */
export type InHost<H extends Host, T, Shape> = Shape extends 'content'
  ? H['content']
  : Shape extends 'slot'
    ? Apply<H, 'slot', T> | (VNode extends T ? H['content'] : Plain<T>)
    : Shape extends 'component'
      ? Apply<H, 'component', T> | Plain<T>
      : Members<H, T, Shape>

type Members<H extends Host, T, Shape> = T extends object
  ? {
      [K in keyof T]: '*' extends keyof Shape
        ? InHost<H, T[K], Shape['*']>
        : K extends keyof Shape
          ? InHost<H, T[K], Shape[K]>
          : T[K]
    }
  : T

// A component may need props that the author does not know of, such as a link's `to`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyProps = any
