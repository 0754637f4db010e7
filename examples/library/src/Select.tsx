import { mergeProps, type Binding, type TagProps } from 'vdtree'
import { Field, type FieldProps } from './Field'

export interface Option<V extends string = string> {
  value: V
  label: string
}

export type SelectProps<V extends string> = TagProps<
  'select',
  FieldProps & { options: readonly Option<V>[]; value?: Binding<V> }
>

/** A labelled choice of one among `options`. */
export function Select<V extends string>({
  label,
  hint,
  error,
  id,
  options,
  ...rest
}: SelectProps<V>) {
  return (
    <Field label={label} hint={hint} error={error} id={id}>
      {(wiring) => (
        <select {...mergeProps({ class: 'ui-control', ...wiring }, rest)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  )
}
