import { describe, fail } from '../errors'
import { Cell } from './cell'
import { readonlyHandle } from './handle'
import { untracked, type Source } from './source'
import { isStore, sourceOf } from './store'
import type { ReadonlyState, Store } from './types'

type ValuesOf<Inputs> = { [I in keyof Inputs]: Inputs[I] extends Store<infer V> ? V : never }

/**
 * A read-only handle computed from other handles. It computes when it is read, at most once per
 * change, and a result equal to the last one renders nothing.
 *
 * @example
 * const total = derive([price, quantity], (price, quantity) => price * quantity)
 */
export function derive<const Inputs extends readonly Store<unknown>[], T>(
  inputs: Inputs,
  compute: (...values: ValuesOf<Inputs>) => T,
): ReadonlyState<T> {
  if (!Array.isArray(inputs) || !inputs.every(isStore)) {
    fail(`derive() takes an array of state handles, not ${describe(inputs)}`)
  }
  const sources: Source[] = inputs.map(sourceOf)
  let computedAt: string | undefined
  const result = new Cell(undefined as T)

  function peek(): T {
    const versions = sources.map((source) => source.version()).join()
    if (versions !== computedAt) {
      const values = sources.map((source) => source.peek())
      const next = untracked(() => compute(...(values as ValuesOf<Inputs>)))
      computedAt = versions
      result.write(next)
    }
    return result.peek()
  }

  return readonlyHandle({
    peek,
    version() {
      peek()
      return result.version()
    },
    watch(notify) {
      const stops = sources.map((source) => source.watch(notify))
      return () => stops.forEach((stop) => stop())
    },
  })
}
