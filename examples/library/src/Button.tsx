import { h, mergeProps, type ComponentType, type TagProps } from 'vdtree'
import { Tone } from './tokens'
import './button.css'

export type ButtonProps = TagProps<
  'button',
  {
    /** How much it stands out. */
    tone?: `${Tone}`
    /** Shown ahead of the label. */
    icon?: ComponentType<{ class: string }>
    /** The element or the component to render, such as a router's link. */
    as?: string | ComponentType<object>
    /** Where it leads, if it is rendered as a link. */
    href?: string
  }
>

/**
 * A button, or a link that looks like one.
 *
 * @example
 * <Button tone="primary" type="submit">Save</Button>
 */
export function Button({ tone = Tone.Plain, icon: Icon, as, children, ...rest }: ButtonProps) {
  const own = { class: ['ui-button', `ui-${tone}`], type: as ? undefined : 'button' }
  return h(
    (as ?? 'button') as string,
    mergeProps(own, rest),
    Icon && <Icon class="ui-icon" />,
    children,
  )
}
