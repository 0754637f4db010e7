/** @jsxImportSource vdtree */
import { Portal, useId, useLayoutEffect, useRef, type Child } from 'vdtree'

export interface DialogProps {
  open: boolean
  title: string
  onClose(): void
  footer?: Child
  children?: Child
}

/** A modal dialog. It takes the focus, keeps it inside, and gives it back. */
export function Dialog(props: DialogProps) {
  return (
    props.open && (
      <Portal>
        <Modal {...props} />
      </Portal>
    )
  )
}

function tabStops(panel: HTMLElement): HTMLElement[] {
  return [...panel.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.tabIndex >= 0 && !element.matches(':disabled') && element.getClientRects().length,
  )
}

/** The focused element, also if it is inside a custom element. */
function focusedIn(root: DocumentOrShadowRoot): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null
  return (active?.shadowRoot && focusedIn(active.shadowRoot)) || active
}

function Modal({ title, onClose, footer, children }: DialogProps) {
  const titleId = useId()
  const panel = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    const own = panel.current!
    const opener = focusedIn(document)
    const behind = [
      ...document.body.querySelectorAll<HTMLElement>(':scope > :not([inert])'),
    ].filter((element) => !element.contains(own))
    for (const element of behind) element.inert = true
    ;(tabStops(own)[0] ?? own).focus()
    return () => {
      for (const element of behind) element.inert = false
      // Later, because React puts the focus back where it was at the end of its commit.
      queueMicrotask(() => opener?.focus())
    }
  }, [])

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented) return
    if (event.key === 'Escape') onClose()
    if (event.key !== 'Tab') return
    const stops = tabStops(panel.current!)
    if (event.shiftKey) stops.reverse()
    if (event.target !== stops.at(-1) && event.target !== panel.current) return
    event.preventDefault()
    stops[0]?.focus()
  }

  return (
    <div class="backdrop" onclick={() => onClose()} onkeydown={onkeydown}>
      <div
        ref={panel}
        class="dialog stack"
        role="dialog"
        aria-modal
        aria-labelledby={titleId}
        tabindex={-1}
        onclick={(event) => event.stopPropagation()}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        {footer && <div class="row end">{footer}</div>}
      </div>
    </div>
  )
}
