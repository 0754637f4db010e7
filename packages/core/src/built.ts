// What the packages of `vdtree build` import.

import { makeStateful, type Stateful, type View } from './render/with-state'
import { Cell } from './state/cell'
import { plainHandle } from './state/handle'
import type { State } from './state/types'

/** `withState`, for a first value that is no store and a view that neither mutates, binds nor passes on its handle. */
export function withPlainState(initial: unknown, view: View<unknown, unknown>): Stateful<unknown> {
  return makeStateful(initial, view, (value) => plainHandle(new Cell(value)) as State<unknown>)
}

export { installFields as fields } from './dom/attachment'

/** The value, once the optional parts that it needs are there. A bundler drops the call along with the value. */
export function using<T>(value: T, ...installers: (() => void)[]): T {
  for (const install of installers) install()
  return value
}
