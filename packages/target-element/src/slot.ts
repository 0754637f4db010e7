import { h, useLayoutEffect, useRef, type VNode } from 'vdtree'
import { useLoan } from 'vdtree-border'
import { TreeNode, useAttachEffect, useScope, type Props, type Scope } from 'vdtree/target'

/** What stands behind the `<slot>`s of one element. */
export interface SlotOwner {
  /** A slot is rendering, under these providers. `lent` is what `AsChild` has for its element. */
  reach(name: string, scope: Scope | undefined, lent: Props): void
  /** A slot is in its place. It may be told so again. */
  fill?(name: string, slot: HTMLSlotElement): void
  empty?(slot: HTMLSlotElement): void
  find?(name: string): [parent: Node, element: Element | undefined]
}

/** Not among the plain props, which are those that are lent. */
const PLACE = /* @__PURE__ */ Symbol('place')

type SlotProps = Props & { [PLACE]: [owner: SlotOwner, name: string] }

function SlotView({ [PLACE]: [owner, name], ...lent }: SlotProps): VNode {
  owner.reach(name, useScope(), lent)
  const ref = useRef<HTMLSlotElement>(null)
  useAttachEffect(() => {
    const slot = ref.current!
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
