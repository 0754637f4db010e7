import type { Attribute, EditableContent, Values } from 'vdtree-border'
import type { Props } from 'vdtree/target'
import type { VNode } from 'vue'

// What has been written to an element by hand: for an ordinary node, or else for a template.
export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol('attached')
export const HOLES: unique symbol = /* @__PURE__ */ Symbol('holes')

export interface Noted extends Element {
  [ATTACHED]?: {
    write(props: Props, byHand: Props, content?: EditableContent): void
    drop(): void
    remove(): void
    order: number
  }
  [HOLES]?: [attributes: readonly Attribute[], values: Values]
}

export function propsOf(attributes: readonly Attribute[], values: Values): Props {
  return Object.fromEntries(attributes.map(({ prop, hole }) => [prop, values[hole]]))
}

/** Vue is about to remove the element. */
export function onRemove({ el }: VNode): void {
  const element = el as Noted | null
  element?.[ATTACHED]?.remove()
  if (element?.[HOLES]) element[HOLES] = undefined
}
