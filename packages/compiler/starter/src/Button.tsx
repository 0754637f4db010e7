import { mergeProps, type TagProps } from 'vdtree'
import './button.css'

export type ButtonProps = TagProps<
  'button',
  {
    /** How much it stands out. */
    tone?: 'plain' | 'primary'
  }
>

/** A button, which takes all that `<button>` does. */
export function Button({ tone = 'plain', ...rest }: ButtonProps) {
  return <button {...mergeProps({ type: 'button', class: ['button', tone] }, rest)} />
}
