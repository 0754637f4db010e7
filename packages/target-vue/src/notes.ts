import type { EditableContent } from 'vdtree-renderer'
import type { Attached, Attribute, Values } from 'vdtree-template'
import type { AnyNode, Props } from 'vdtree/target'
import type { VNode } from 'vue'

/** The node for each slot that has become a prop. */
export const shown: WeakMap<object, AnyNode> = new WeakMap()

// What vdtree has written to an element directly: for an ordinary node, or else for a template.
export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol('attached')
export const HOLES: unique symbol = /* @__PURE__ */ Symbol('holes')
export const REF: unique symbol = /* @__PURE__ */ Symbol('ref')

export interface Noted extends Element {
  [ATTACHED]?: {
    write(props: Props, byHand: Props, content?: EditableContent): void
    writeHoles(attributes: readonly Attribute[], values: Values, order: number): void
    drop(): void
    remove(): void
    order: number
  }
  [HOLES]?: [attributes: readonly Attribute[], values: Values]
  [REF]?: Attached
}

/** Vue is about to remove the element. */
export function onRemove({ el }: VNode): void {
  const element = el as Noted | null
  element?.[ATTACHED]?.remove()
  element?.[REF]?.release()
  if (element?.[HOLES]) element[HOLES] = undefined
}
