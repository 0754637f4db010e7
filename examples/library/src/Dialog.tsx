import { useId, useImperativeHandle, useRef, type Child, type Ref } from 'vdtree'
import './dialog.css'

export interface DialogHandle {
  /** Shows the dialog, and moves the focus into it. */
  open(): void
  /** Hides it, and gives the focus back. */
  close(): void
}

export interface DialogProps {
  heading: string
  /** The row of buttons. */
  footer?: Child
  onClose?(): void
  ref?: Ref<DialogHandle>
  children?: Child
}

/** A modal dialog. */
export function Dialog({ heading, footer, onClose, ref, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null)
  const headingId = useId()
  useImperativeHandle(
    ref,
    () => ({ open: () => dialog.current?.showModal(), close: () => dialog.current?.close() }),
    [],
  )
  return (
    <dialog ref={dialog} class="ui-dialog" aria-labelledby={headingId} onclose={() => onClose?.()}>
      <h2 id={headingId}>{heading}</h2>
      <div>{children}</div>
      {footer && <div class="ui-actions">{footer}</div>}
    </dialog>
  )
}
