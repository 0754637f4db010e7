import { h, useLayoutEffect, useRef, type VNode } from 'vdtree'
import { useAttachEffect, useScope, type Scope } from 'vdtree/target'

/** What stands behind the `<slot>`s of one element. */
export interface SlotOwner {
  /** A slot is rendering, under these providers. */
  reach(name: string, scope: Scope | undefined): void
  /** A slot is in its place. It may be told so again. */
  fill?(name: string, slot: HTMLSlotElement): void
  empty?(slot: HTMLSlotElement): void
}

function SlotView({ owner, name }: { owner: SlotOwner; name: string }): VNode {
  owner.reach(name, useScope())
  const ref = useRef<HTMLSlotElement>(null)
  useAttachEffect(() => {
    const slot = ref.current!
    owner.fill?.(name, slot)
    return () => owner.empty?.(slot)
  }, [])
  // Behind a `Suspense`, the slot is in its place only now.
  useLayoutEffect(() => owner.fill?.(name, ref.current!), [])
  return h('slot', { name: name || undefined, ref })
}
SlotView.displayName = ''

/** The child that stands for the element's children in the slot `name`. */
export function slotNode(owner: SlotOwner, name: string): VNode {
  return h(SlotView, { key: name, owner, name })
}
