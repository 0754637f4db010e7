import type { Component } from 'solid-js'
import type { PropsOf, VNode } from 'vdtree'
import type { AnyComponent } from 'vdtree/target'

/** `JSX.Element`, which Solid 1 and 2 keep in different packages. */
export type SolidElement = ReturnType<Component>

type InSolid<P> = {
  [K in keyof P]: K extends 'ref' ? RefOf<P[K]> : VNode extends P[K] ? P[K] | SolidElement : P[K]
}

type RefOf<T> = T extends { current: infer E }
  ? NonNullable<E> | ((value: NonNullable<E>) => void)
  : never

/** A component's props as Solid passes them: its own JSX may stand wherever a tree may. */
export type SolidPropsOf<C> = InSolid<PropsOf<C>>

type PropsFor<P> = Record<never, never> extends P ? { props?: P } : { props: P }

export type SolidWrapperProps<T> = {
  /** A tree, or a component. */
  dom: T
  children?: SolidElement
} & (T extends AnyComponent
  ? PropsFor<Omit<PropsOf<T>, 'children'>>
  : { props?: Record<string, unknown> })
