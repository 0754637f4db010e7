import type { Outlet } from 'vdtree-embedding'
import type { Contents } from './contents'

export interface PlaceOptions {
  /** The same on the server and while hydrating. */
  id: string
  child(): unknown
  outlet: Outlet | undefined
  contents: Contents | undefined
}

/** Makes a guest's content from the arguments that a component has given it. */
export type Source = (args: unknown[]) => unknown

/** The attribute that takes the place of the comments around a printed tree that is one element. */
export const ROOT_MARK = 'data-vdtree-root'

/** The prefix of the hydration keys under one of our ids. Solid needs them to start with its own id. */
export const keysOf = (id: string, end = '-'): string => id.slice(1) + end
