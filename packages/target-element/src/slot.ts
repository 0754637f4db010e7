import { h, useLayoutEffect, useRef, type VNode } from 'vdtree'
import { useLoan } from 'vdtree-embedding'
import { currentInstance, TreeNode, useAttachEffect, useScope } from 'vdtree/target'
import type { Instance, Props } from 'vdtree/target'

/** What stands behind the `<slot>`s of one element. */
export interface SlotOwner {
  /** `guest` is rendering a slot. `lent` is what `AsChild` has for its element. */
  reach(name: string, guest: Instance, lent: Props): void
  /** A slot is in its place. It may be told so again. */
  fill?(name: string, slot: HTMLSlotElement): void
  empty?(slot: HTMLSlotElement): void
  find?(name: string): [parent: Node, element: Element | undefined]
}

/** Not among the plain props, which are those that are lent. */
const PLACE = /* @__PURE__ */ Symbol('place')

type SlotProps = Props & { [PLACE]: [owner: SlotOwner, name: string] }

function SlotView({ [PLACE]: [owner, name], ...lent }: SlotProps): VNode {
  const guest = currentInstance()
  useScope()
  owner.reach(name, guest, lent)
  const ref = useRef<HTMLSlotElement>(null)
  useAttachEffect(() => {
    const slot = ref.current!
    // An element that is put back in the page does not render for that.
    owner.reach(name, guest, lent)
    owner.fill?.(name, slot)
    return () => owner.empty?.(slot)
  }, [])
  useLoan(lent, () => owner.find!(name))
  // Behind a `Suspense`, the slot is in its place only now.
  useLayoutEffect(() => owner.fill?.(name, ref.current!), [])
  return h('slot', { name: name || undefined, ref })
}
SlotView.displayName = ''

/** The child that stands for the element's children in the slot `name`. */
export function slotNode(owner: SlotOwner, name: string): VNode {
  return new TreeNode('component', SlotView, { [PLACE]: [owner, name] }, undefined, name)
}
