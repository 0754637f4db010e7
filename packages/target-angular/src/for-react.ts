// React's code expects children to unmount when it stops showing them, and may show them twice. Projected content does neither.

import { between, type Outlet, type Range } from 'vdtree-embedding'
import type { View } from './guests'
import { optional } from './optional'
import { isServer } from './place'
import { Projection } from './projection'

const unmounts = new WeakMap<Outlet, Set<() => void>>()

class ReactProjection extends Projection {
  /** The first has the content itself. Each other has a copy, as a select has of its chosen option. */
  private readonly showings: [View, Range][] = []
  private follower: MutationObserver | undefined

  private known = new Set<ChildNode>()

  /** React's code may sort its children by appending them, which takes them past the end of the range. */
  override isFilled(): boolean {
    const [, end] = this.range
    let last: ChildNode | undefined
    for (let node = end.nextSibling; node; node = node.nextSibling)
      if (this.known.has(node)) last = node
    last?.after(end)
    this.known = new Set(between(this.range))
    return super.isFilled()
  }

  override open(): View {
    const view = super.open()
    const { showings } = this
    return {
      ...view,
      fill: (range, isPrinted) => {
        if (showings.push([view, range]) === 1) view.fill(range, isPrinted)
        this.copy()
      },
      remove: () => {
        const at = showings.findIndex(([other]) => other === view)
        if (at >= 0) showings.splice(at, 1)
        if (at === 0) {
          view.remove()
          const due = [...(unmounts.get(this.outlet) ?? [])]
          unmounts.delete(this.outlet)
          for (const unmount of due) unmount()
          showings[0]?.[0].fill(showings[0][1], false)
        }
        this.copy()
      },
    }
  }

  private readonly copy = (): void => {
    const [, ...others] = this.showings
    this.follower?.disconnect()
    for (const [, range] of others) {
      for (const node of between(range)) node.remove()
      for (const node of this.nodes())
        range[1].parentNode?.insertBefore(node.cloneNode(true), range[1])
    }
    const parent = others.length && !isServer() && this.range[0].parentNode
    if (parent)
      (this.follower ??= new MutationObserver(this.copy)).observe(parent, {
        childList: true,
        characterData: true,
        subtree: true,
      })
  }
}

export function installForReact(): void {
  optional.forReact = {
    Projection: ReactProjection,
    onHidden: (outlet, unmount) =>
      (unmounts.get(outlet) ?? unmounts.set(outlet, new Set()).get(outlet)!).add(unmount),
  }
}
