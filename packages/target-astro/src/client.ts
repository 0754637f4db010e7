import { h, type ComponentType } from 'vdtree'
import { hydrate, renderToDom } from 'vdtree-dom'
import type { Props } from 'vdtree/target'
import { withSlots, type Slots } from './slots'

interface Island {
  root: ReturnType<typeof hydrate>
  slots: Slots
}

const islands = new WeakMap<Element, Island>()

/** Astro calls the result again with new props, for an island that persists across pages. */
export default (element: HTMLElement) =>
  (
    component: ComponentType<Props>,
    props: Props,
    slots: Slots,
    { client }: { client: string },
  ): void => {
    if (!element.hasAttribute('ssr')) return
    const island = islands.get(element)
    // The slots are read back from the page, where their own islands and fields have changed them.
    const tree = h(component, withSlots(props, island?.slots ?? slots, true))
    if (island) return island.root.update(tree)
    if (client === 'only') element.replaceChildren()
    const root =
      client === 'only'
        ? renderToDom(tree, element)
        : hydrate(tree, element, { idPrefix: element.getAttribute('prefix')! })
    islands.set(element, { root, slots })
    element.addEventListener('astro:unmount', () => root.unmount(), { once: true })
  }
