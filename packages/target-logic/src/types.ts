import type { Key, VNode } from 'vdtree'

/** Anything that can stand in a tree of logic. A function is called with `Value`, and another value is its own result. */
export type Step<Value = never> =
  | VNode
  | ((value: Value) => unknown)
  | readonly Step<Value>[]
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined

/** The `children` prop. Calling it runs them, and gives their results: one as itself, several as an array. */
export type Children<Value = unknown, Result = unknown> = (value?: Value) => Promise<Result>

/** Augment this with your `words` to have their tags checked. */
export interface Words {
  [word: symbol]: never
}

/** Augment this with the names that are exported, to have `$name="other"` and `$name={fn}` checked. */
export interface Variables {
  [name: symbol]: never
}

type WordName = keyof Words & string
type VariableName = keyof Variables & string

/** The type of a value that TypeScript cannot infer, such as an element's result. The code that receives it declares the type. */
type Untold = never

type Settled<T> = T extends
  Generator<unknown, infer R, never> | AsyncGenerator<unknown, infer R, never>
  ? Settled<R>
  : Awaited<T> extends VNode
    ? Untold
    : Awaited<T>

type ResultOf<C> = C extends (...args: never) => infer R ? Settled<R> : Untold

/** What a function child is called with: what the parent passes, or else the parent's result. */
type ChildValue<C, P> = 'children' extends keyof P
  ? NonNullable<P['children']> extends (value: infer Value) => unknown
    ? NonNullable<Value> extends infer Given
      ? unknown extends Value
        ? Untold
        : Given
      : never
    : Untold
  : ResultOf<C>

type Injection<Value> = true | string | ((value: Value) => object)

type Common<C, P> = {
  children?: Step<ChildValue<C, P>>
  exports?: string | ((result: ResultOf<C>) => object)
  scope?: string
  onError?: VNode | ((props: { error: unknown }) => unknown)
  [injected: `$${string}`]: Injection<Untold> | undefined
} & { [Name in VariableName as `$${Name}`]?: Injection<Variables[Name]> }

type OneOf<Name extends string> = Name extends unknown ? { [K in `$${Name}`]: unknown } : never

/** An element needs all of its props, unless a `$name` may bring some. */
type Attributes<C, P, Own = Omit<P, 'children'>> = Common<C, P> &
  (Own | (Partial<Own> & OneOf<(keyof Own & string) | VariableName>))

type PropsOfWord<W> = W extends (props: infer P, ...rest: never) => unknown ? P : never

// TypeScript finds the types of JSX only in a namespace of this name.
export declare namespace JSX {
  type Element = VNode
  type ElementType =
    | keyof IntrinsicElements
    | ((props: never, children: never) => unknown)
    | (new (props: never) => { render(): unknown })
  interface ElementChildrenAttribute {
    children: unknown
  }
  interface IntrinsicAttributes {
    key?: Key | null
  }
  type IntrinsicElements = [WordName] extends [never]
    ? Record<string, Record<string, unknown>>
    : { [W in WordName]: Attributes<Words[W], PropsOfWord<Words[W]>> & IntrinsicAttributes }
  type LibraryManagedAttributes<C, P> = Attributes<C, P>
}
