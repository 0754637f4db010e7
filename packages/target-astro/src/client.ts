import { h } from 'vdtree'
import { hydrateBetween, mountBefore, pause, type Embedded } from 'vdtree-dom/embed'
import type { Props } from 'vdtree/target'
import { bound } from './bound'
import { LiveSlot, withSlots, type Slots } from './slots'

const islands = new WeakMap<Element, { root: Embedded; slots: Slots }>()

/** Astro calls the result again with new props, for an island that persists across pages. */
export default (element: HTMLElement) =>
  (component: object, props: Props, slots: Slots, { client }: { client: string }): void => {
    if (!element.hasAttribute('ssr')) return
    const island = islands.get(element)
    // The slots are read back from the page, where their own islands and fields have changed them.
    const tree = h(bound(component), withSlots(props, island?.slots ?? slots, LiveSlot))
    if (island) return island.root.update(tree)
    const [start, end] = [new Text(), new Text()]
    if (client === 'only') element.replaceChildren()
    element.prepend(start)
    element.append(end)
    const root =
      client === 'only'
        ? mountBefore(tree, end, {})
        : hydrateBetween(tree, [start, end], { id: element.getAttribute('prefix')! })
    islands.set(element, { root, slots })
    // A navigation replaces the body, with the portals that are in it.
    const keepPortals = (): unknown =>
      element.isConnected && pause(root, { only: 'portal' } as never)()
    const remove = (): void => (
      document.removeEventListener('astro:after-swap', keepPortals),
      root.unmount()
    )
    document.addEventListener('astro:after-swap', keepPortals)
    element.addEventListener('astro:unmount', remove, { once: true })
  }
