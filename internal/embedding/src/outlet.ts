import type { Gate } from 'vdtree-rules'
import type { Instance, Scope } from 'vdtree/target'

/** A root, as the roots inside it see it. */
export interface Around extends Gate {
  readonly outlet: Outlet | undefined
  /** Renders, if what it has been given has changed. */
  render(): void
  /** Lets its refs be set, but not yet its effects run. */
  attach(): void
}

/** Where a tree shows some of its host's content. The trees and hooks in that content continue the tree from here. */
export class Outlet {
  scope: Scope | undefined
  /** The component that shows the content, or last did. */
  guest: Instance | undefined
  /** Called when `scope` has changed. */
  readonly listeners = new Set<() => void>()
  private readonly held = new Set<() => void>()

  get around(): Around | undefined {
    return (this.guest as { host?: { gate?: Around } } | undefined)?.host?.gate
  }

  /** How many components lie around the content, in all the trees. */
  get depth(): number {
    return (this.around?.depth ?? 0) + (this.guest?.depth ?? 0) + 1
  }

  /** `guest` is rendering for the content. */
  show(guest: Instance, scope = guest.scope): void {
    const due = [...this.held, ...(scope === this.scope ? [] : this.listeners)]
    this.guest = guest
    this.scope = scope
    this.held.clear()
    for (const work of due) work()
  }

  /** Keeps `resume` until the content is on show. Returns false if it is. */
  hold(resume: () => void): boolean {
    if (!this.guest || this.guest.released) return !!this.held.add(resume)
    return !!this.around?.outlet?.hold(resume)
  }
}
