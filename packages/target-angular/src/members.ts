import { computed, signal, untracked } from '@angular/core'
import { Handle } from 'vdtree-border'
import { batch } from 'vdtree/target'
import type { Tree } from './tree'

const ignore = (): void => {}

/** The members of a component's handle, which a template or an effect may ask for before it has rendered. */
export class Members {
  private readonly handle = new Handle()
  private readonly latest = signal<Handle['current']>(null)
  private readonly known = new Map<string, (...args: unknown[]) => unknown>()
  private readonly early: (() => void)[] = []

  /** `calls` names the methods. */
  constructor(
    private readonly tree: Tree,
    private readonly calls: readonly string[] = [],
  ) {}

  readonly ref = (current: Handle['current']): void => {
    this.handle.current = current
    if (!current) return
    untracked(() => this.latest.set(current))
    for (const call of this.early.splice(0)) call()
  }

  get(name: string): unknown {
    const isCall = this.calls.includes(name)
    if (!this.known.has(name))
      this.known.set(
        name,
        isCall
          ? (...args) => untracked(() => this.call(name, args))
          : computed(() => this.latest()?.[name]),
      )
    if (isCall) return this.known.get(name)
    if (!this.handle.current) this.tree.refresh()
    // Read the signal so that the caller depends on it. The member itself may be a getter.
    this.known.get(name)!()
    return this.handle.member(name)
  }

  private call(name: string, args: unknown[]): unknown {
    let result: unknown
    const call = (): void =>
      batch(() => (result = (this.handle.member(name) as (...args: unknown[]) => unknown)(...args)))
    this.tree.isCalled = true
    this.refreshIfHidden()
    this.tree.refresh()
    if (this.handle.current) call()
    else this.early.push(call)
    this.refreshIfHidden()
    return result
  }

  /** Hidden content does not render for its own state, but does for what Angular asks of it. */
  private refreshIfHidden(): void {
    if (!this.tree.outlet?.hold(ignore)) return
    this.tree.invalidate(true)
    this.tree.refresh()
  }
}
