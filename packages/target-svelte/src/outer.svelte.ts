import type { Scope } from 'vdtree/target'

/** The Svelte context key under which a snippet finds the tree around it. */
export const OUTER = Symbol('vdtree')

/** What the trees inside a snippet get from the tree around it. */
export class Outer {
  scope = $state.raw<Scope>()
  /** The snippet's arguments. */
  args = $state.raw<unknown[]>([])
  /** While the snippet mounts, its trees leave their first render here. */
  starting: (() => void)[] | undefined

  constructor(scope: Scope | undefined, args: unknown[]) {
    this.scope = scope
    this.args = args
  }
}
