import { h, raw, useMemo } from 'vdtree'
import { lendToHtml, printLender, useLoan } from 'vdtree-embedding'
import { camelCase } from 'vdtree-rules'
import { TreeNode, type ComponentTag, type Props } from 'vdtree/target'

/** The HTML of each slot, which Astro has rendered. */
export type Slots = Record<string, string>

/** Not among the plain props, which are those that `AsChild` lends. */
const SLOT = /* @__PURE__ */ Symbol('slot')

type Slot = [name: string | undefined, html: string, isIsland: boolean]

/** An island finds its slots again by the elements around them. */
export const PrintedSlot: ComponentTag = ({
  [SLOT]: slot,
  ...lent
}: Record<PropertyKey, unknown>) => {
  const [name, html, isIsland] = slot as Slot
  const content = raw(lendToHtml(html, printLender(lent)))
  return isIsland ? h('astro-slot', { name }, content) : content
}
PrintedSlot.displayName = ''

export const LiveSlot: ComponentTag = ({ [SLOT]: slot, ...lent }: Record<PropertyKey, unknown>) => {
  const [name, html] = slot as Slot
  const ref = useMemo(() => ({ current: null as Element | null }), [])
  useLoan(lent, () => [
    ref.current,
    ref.current?.querySelector(':not(astro-island, script, style)') ?? undefined,
  ])
  return h('astro-slot', { name, ref }, raw(html))
}
LiveSlot.displayName = ''

/** The props with the slots among them. One that shows nothing is left out. */
export function withSlots(props: Props, slots: Slots, View: ComponentTag, isIsland = true): Props {
  const nodes = Object.entries(slots)
    .filter(([, html]) => `${html}`.replace(/<!--[^]*?-->/g, '').trim())
    .map(([slot, html]) => {
      const name = slot === 'default' ? undefined : slot
      const node = new TreeNode(
        'component',
        View,
        { [SLOT]: [name, `${html}`, isIsland] },
        undefined,
        slot,
      )
      return [name ? camelCase(name.replaceAll('_', '-')) : 'children', node]
    })
  return { ...props, ...Object.fromEntries(nodes) }
}
