import type { Scope } from 'vdtree/target'
import type { Contents } from './contents'

export interface PlaceOptions {
  /** The same on the server and while hydrating. */
  id: string
  child(): unknown
  scope(): Scope | undefined
  contents: Contents | undefined
}

/** Makes a guest's content from the arguments that a component has given it. */
export type Source = (args: unknown[]) => unknown

/** Starts the text of the comment ahead of a tree that a server has printed. */
export const TREE_MARK = 'v:'

/** The prefix of the hydration keys in the guest with this id. Solid needs them to start with its own id. */
export const keysOf = (id: string): string => `${id.slice(1)}-`
