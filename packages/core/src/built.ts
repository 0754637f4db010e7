// What the packages of `vdtree build` import.

import { makeStateful, type Stateful, type View } from './render/with-state'
import { Cell } from './state/cell'
import { partOf, plainHandle } from './state/handle'
import type { State } from './state/types'

/** `withState`, for a first value that is no store and a view that neither mutates, binds nor passes on its handle. Older libraries give no `id`. */
export function withPlainState(
  initial: unknown,
  view: View<unknown, unknown>,
  id = `${view}`,
): Stateful<unknown> {
  return makeStateful(initial, view, (value) => plainHandle(new Cell(value)) as State<unknown>, id)
}

/** `createState` for the border, which only binds with a getter and a setter, and so needs no drafts. */
export function plainState<T>(initial: T): State<T> {
  const cell = new Cell(initial)
  const state = plainHandle(cell) as State<T>
  return Object.assign(state, {
    bind: <V>(getter: (value: T) => V, setter: (state: State<T>, value: V) => void) =>
      plainHandle(partOf(cell, getter, (value) => setter(state, value))),
  })
}

export { installFields as fields } from './dom/attachment'

/** The value, once the optional parts that it needs are there. A bundler drops the call along with the value. */
export function using<T>(value: T, ...installers: (() => void)[]): T {
  for (const install of installers) install()
  return value
}
