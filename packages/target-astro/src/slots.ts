import { h, raw } from 'vdtree'
import { camelCase } from 'vdtree-border'
import type { Props } from 'vdtree/target'

/** The HTML of each slot, which Astro has rendered. */
export type Slots = Record<string, string>

/** The props with the slots among them. An island finds its slots again by the elements around them. */
export function withSlots(props: Props, slots: Slots, isIsland: boolean): Props {
  const nodes = Object.entries(slots).map(([slot, html]) => {
    const name = slot === 'default' ? undefined : slot
    const node = isIsland ? h('astro-slot', { name }, raw(`${html}`)) : raw(`${html}`)
    return [name ? camelCase(name.replaceAll('_', '-')) : 'children', node]
  })
  return { ...props, ...Object.fromEntries(nodes) }
}
