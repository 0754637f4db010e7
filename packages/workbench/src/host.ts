import type { Child } from 'vdtree'

/** Something to show. A host takes the tree, unless there is a component of its own to show instead. */
export interface Example {
  tree: Child
  react?: unknown
  svelte?: unknown
  vue?: unknown
}

export interface Host {
  name: string
  /** Shows an example, and returns the function that removes it. */
  show(example: Example, target: HTMLElement, isTest?: boolean): () => void
}
