import { unhidden } from 'vdtree/target'

/** A host moves a node by inserting it again, which takes the focus away. The result gives it back. */
export function keepFocus(): () => void {
  let focused = document.activeElement as HTMLElement | null
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as never
  return () => {
    const { activeElement, body } = document
    if (activeElement === body && focused !== body && focused?.isConnected)
      unhidden(focused).focus({ preventScroll: true })
  }
}
