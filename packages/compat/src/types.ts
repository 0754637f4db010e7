// A React component's props as the compiler's types for each host expect a component's.
import type * as React from 'react'
import type { Child, TagProps } from 'vdtree'

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any

type ReactProps<C> = C extends new (props: infer P, ...rest: never) => infer Instance
  ? P & { ref?: React.Ref<Instance> }
  : C extends (props: infer P, ...rest: never) => unknown
    ? P
    : never

type TakesElement<T> = [Extract<T, React.ReactElement<Any, Any>>] extends [never] ? false : true

/** A host's handler gets the DOM's event, and its render function gives the host's content. */
type Member<T> = T extends (...args: infer Arguments) => infer Result
  ? (
      ...args: { [At in keyof Arguments]: Native<Arguments[At]> }
    ) => 0 extends 1 & Result ? Result : TakesElement<Result> extends true ? Child : Result
  : T extends React.ReactElement<Any, Any>
    ? Child
    : T

type Native<T> = 0 extends 1 & T
  ? T
  : T extends React.BaseSyntheticEvent<infer Event, infer Current, infer Target>
    ? Event & { currentTarget: Current; target: Target }
    : T

type Converted<P, Bound> = {
  [K in keyof P as Exclude<K, 'key' | `on${Capitalize<Bound & string>}Change`>]: 0 extends 1 & P[K]
    ? P[K]
    : K extends 'ref'
      ? P[K]
      : React.ReactNode extends P[K]
        ? Child | Member<Extract<P[K], (...args: never) => unknown>>
        : Member<P[K]>
}

type Lower<K> = K extends 'className' ? 'class' : K extends string ? Lowercase<K> : K
type Tags = keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap

type Without<P, Taken> = { [K in keyof P as Lower<K> extends Taken ? never : K]: P[K] }

/** vdtree's props for an element, less those that the component has taken for itself, or has left out. */
type Inherited<P, Tag, Own> = Tag extends Tags & keyof React.JSX.IntrinsicElements
  ? Without<TagProps<Tag>, Lower<Own | Exclude<keyof React.JSX.IntrinsicElements[Tag], keyof P>>>
  : unknown

type Changes<P, Bound> = {
  [K in Bound & keyof P & string as `on${Capitalize<K>}Change`]?: (
    value: Exclude<P[K], undefined>,
  ) => void
}

type Shape<P, Tag, Own, Bound> = P extends unknown
  ? ([Tag] extends [never]
      ? Converted<P, Bound>
      : Converted<{ [K in keyof P as K extends Own ? K : never]: P[K] }, Bound> &
          Inherited<P, Tag, Own>) &
      Changes<P, Bound>
  : never

/**
 * The type of what `fromReact` makes of `C`. If that takes the props of the element `Tag`, `Own` names its others.
 * `Bound` names the props whose callback is the border's, as `onValueChange` is where React's has `onChange`.
 */
export type FromReact<C, Tag = never, Own = never, Bound = never> = (
  props: Shape<ReactProps<C>, Tag, Own, Bound>,
) => Child
