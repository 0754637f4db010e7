import { mergeProps, type Binding, type TagProps } from 'vdtree'
import { Field, type FieldProps } from './Field'

export type TextFieldProps = TagProps<'input', FieldProps & { value?: Binding<string> }>

/** A labelled `<input>`, which takes all the other props. */
export function TextField({ label, hint, error, id, ...rest }: TextFieldProps) {
  return (
    <Field label={label} hint={hint} error={error} id={id}>
      {(wiring) => <input {...mergeProps({ class: 'ui-control', ...wiring }, rest)} />}
    </Field>
  )
}
