import { RESET, type LOOSE } from '../keys'
import { Cell, type WritableSource } from './cell'
import { produce } from './draft'
import { findPlace } from './place'
import { read, untracked, type Source } from './source'
import type { Binding, ReadonlyState, State } from './types'

export const SOURCE: unique symbol = /* @__PURE__ */ Symbol('source')

export interface Backed<T> {
  [SOURCE]?: Source<T> | WritableSource<T>
}

/** What a binding has if it stands for a host's value. */
export interface Hosted {
  [RESET]?(): State<unknown> | undefined
  [LOOSE]?: boolean
}

/** Whether a value is a binding or a state handle, as opposed to a plain value. */
export function isBinding<T>(value: T | Binding<T>): value is Binding<T> {
  return typeof value === 'object' && value !== null && SOURCE in value && 'set' in value
}

export function readonlyHandle<T>(source: Source<T>): ReadonlyState<T> & Backed<T> {
  return {
    [SOURCE]: source,
    get: () => read(source),
    subscribe(listener) {
      let delivered: number | undefined
      const deliver = (): void => {
        if (delivered === (delivered = source.version())) return
        untracked(() => listener(source.peek()))
      }
      const stop = source.watch(deliver)
      try {
        deliver()
      } catch (error) {
        stop()
        throw error
      }
      return stop
    },
  }
}

/** A handle with no `mutate` and no `bind`, and so with no need of drafts. */
export function plainHandle<T>(source: WritableSource<T>): Binding<T> {
  return Object.assign(readonlyHandle(source), {
    set: (value: T): void => source.write(value),
    update: (change: (value: T) => T): void => source.write(change(source.peek())),
  })
}

/** The source behind a binding that `getter` reads from another. */
export function partOf<T, V>(
  source: Source<T>,
  getter: (value: T) => V,
  write: (value: V) => void,
): WritableSource<V> {
  return {
    peek: () => getter(source.peek()),
    version: () => source.version(),
    watch: (notify) => source.watch(notify),
    write,
  }
}

export function writableHandle<T>(source: WritableSource<T>): State<T> {
  const state: State<T> = Object.assign(plainHandle(source), {
    mutate: (change: (draft: T) => unknown): void =>
      source.write(produce(source.peek(), change), true),
    bind: (<V>(getter?: (value: T) => V, setter?: (state: State<T>, value: V) => void) => {
      if (!getter) return state
      // A getter that cannot be written through fails here, not at the user's first key press.
      if (!setter) findPlace(source.peek(), getter)
      const part: State<V> & Hosted = writableHandle(
        partOf(source, getter, (value) =>
          setter ? setter(state, value) : source.write(findPlace(source.peek(), getter)(value)),
        ),
      )
      const reset = (state as Hosted)[RESET]
      if (reset) part[RESET] = () => reset()?.bind(getter as never, () => {}) as State<unknown>
      return part
    }) as State<T>['bind'],
  })
  return state
}

/**
 * Makes a state handle outside any component. A component that reads it follows it.
 *
 * @example
 * const theme = createState('light')
 * const Logo = () => <img src={`/logo-${theme.get()}.svg`} />
 */
export function createState<T>(initial: T): State<T> {
  return writableHandle(new Cell(initial))
}
