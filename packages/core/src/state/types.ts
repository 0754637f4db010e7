/** Svelte's store contract: the least that `withState` and `derive` need in order to follow a value. */
export interface Store<T> {
  subscribe(listener: (value: T) => void): (() => void) | { unsubscribe(): void }
}

/** A value that can be read and followed. */
export interface ReadonlyState<T> {
  /** The latest value. A component that calls this while it renders follows the value. */
  get(): T
  /** Calls `listener` now and after each change, until the returned function is called. */
  subscribe(listener: (value: T) => void): () => void
}

/** A value that a field or a custom control can read and write. */
export interface Binding<T> extends ReadonlyState<T> {
  /** Writes a value. One that is `Object.is`-equal to the current value renders nothing. */
  set(value: T): void
  /** Writes what `change` makes of the current value. */
  update(change: (value: T) => T): void
}

/** A handle on a piece of state. Its methods work when detached. */
export interface State<T> extends Binding<T> {
  /** Runs `change` on a copy-on-write draft, so earlier values stay as they were. Always renders. */
  mutate(change: (draft: T) => unknown): void
  /** Binds the whole value. */
  bind(): Binding<T>
  /** Binds the place that `getter` reads or, with a `setter`, whatever the two compute. */
  bind<V>(getter: (value: T) => V, setter?: (state: State<T>, value: V) => void): Binding<V>
}
