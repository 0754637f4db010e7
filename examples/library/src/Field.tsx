import { useId, type Child } from 'vdtree'
import './field.css'

export interface FieldProps {
  /** Names the field. */
  label: string
  /** Shown below the field. */
  hint?: Child
  /** Takes the place of the hint, and marks the field as invalid. */
  error?: string
}

interface Wiring {
  id: string
  'aria-describedby': string | undefined
  'aria-invalid': true | undefined
}

/** The label and the note around a control. */
export function Field(props: FieldProps & { id?: string | null; children(wiring: Wiring): Child }) {
  const { label, hint, error } = props
  const ownId = useId()
  const id = props.id ?? ownId
  const noteId = error || hint ? `${id}-note` : undefined
  return (
    <div class="ui-field">
      <label for={id}>{label}</label>
      {props.children({ id, 'aria-describedby': noteId, 'aria-invalid': error ? true : undefined })}
      {noteId && (
        <div id={noteId} class={['ui-note', { 'ui-error': error }]}>
          {error || hint}
        </div>
      )}
    </div>
  )
}
