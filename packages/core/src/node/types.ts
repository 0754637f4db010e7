/** Tells an item from its siblings in an array. */
export type Key = string | number | bigint

/** An immutable description of a piece of UI, as returned by `h` and JSX. */
export interface VNode {
  readonly tag: unknown
  readonly props: Readonly<Record<string, unknown>>
  readonly children: readonly Child[]
  readonly key: Key | undefined
}

/** Kinds of child that one target adds to the shared ones. A target augments this interface. */
export interface HostChildren {
  nothing: never
}

/** Anything that can stand in a tree. */
export type Child =
  | VNode
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | StatefulChild
  | Iterable<Child>
  | HostChildren[keyof HostChildren]

/** The result of `withState`, when it needs no props. */
export interface StatefulChild {
  (props: Record<never, never>): Child
  readonly source: string
}

/** A component written as a function. */
export interface FunctionComponent<P = Record<never, never>> {
  (props: P, children: readonly Child[]): Child | Promise<Child>
  defaultProps?: Partial<P>
  displayName?: string
}

/** A class that extends `Component`. */
export interface ComponentClass<P = Record<never, never>> {
  new (props: P, context?: never): { props: Readonly<P>; render(): Child }
  defaultProps?: Partial<P>
  displayName?: string
}

/** Any component that takes the props `P`. */
export type ComponentType<P = Record<never, never>> = FunctionComponent<P> | ComponentClass<P>

/** Any component at all. */
export type AnyComponent =
  | ((props: never, children: never) => Child | Promise<Child>)
  | (new (props: never, context: never) => { render(): Child })

/** What a target accepts as a root: a tree, or a component that takes the props `P`. */
export type Tree<P = Record<never, never>> = ComponentType<P> | Child

type WithDefaults<C, P> = C extends { defaultProps: infer D }
  ? Omit<P, keyof D> & Partial<Pick<P, keyof D & keyof P>>
  : P

/**
 * A function that takes its children as a second argument need not list them in its props.
 * `keyof P` comes last, as TypeScript would work it out anew for each element in JSX.
 */
type ImpliedChildren<C, P> = C extends (...args: infer Arguments) => unknown
  ? 2 extends Arguments['length']
    ? 'children' extends keyof P
      ? unknown
      : { children?: Child }
    : unknown
  : unknown

type InstanceRef<C> = C extends new (...args: never) => infer I ? { ref?: Ref<I> } : unknown

/** What a user passes to the component `C`, which receives the props `P`. */
export type OuterProps<C, P> = WithDefaults<C, P> & ImpliedChildren<C, P> & InstanceRef<C>

/** The props that a user of the component `C` passes. */
export type PropsOf<C> = C extends
  ((props: infer P, children: never) => unknown) | (new (props: infer P, context: never) => unknown)
  ? OuterProps<C, unknown extends P ? Record<never, never> : P>
  : Record<never, never>

/** Receives an element while it is mounted, and `null` after. */
export type Ref<T> = { current: T | null } | { set(element: T | null): void }['set']
