import type { Snippet } from 'svelte'

/** The key of the Svelte context in which a snippet has its `Outlet`. */
export const OUTLET = Symbol('vdtree')

export interface PlaceOptions {
  /** The same on the server and while hydrating. */
  id: string
  read(): unknown
  notes: Set<string> | undefined
}

/** What `Tree.svelte` renders. The server and the browser each have their own kind. */
export interface TreeView {
  /** The tree, with the snippets that it shows from the start. */
  tree: Snippet
  /** Those that it has come to show since. */
  later(): { show: Snippet }[]
}
