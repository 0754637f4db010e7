import type { Binding, TagProps } from 'vdtree'
import './checkbox.css'

export type CheckboxProps = Omit<
  TagProps<'input', { checked?: Binding<boolean> }>,
  'type' | 'value'
> & {
  /** What a form posts while it is ticked. */
  value?: string
}

/** A checkbox, labelled by its children. */
export function Checkbox({ children, ...rest }: CheckboxProps) {
  return (
    <label class="ui-checkbox">
      <input {...rest} type="checkbox" />
      <span>{children}</span>
    </label>
  )
}
