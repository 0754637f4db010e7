import { mergeProps, type Child, type ComponentType, type TagProps } from 'vdtree'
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
    as?: 'a' | 'button' | 'span' | ComponentType<object>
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
  const Tag = (as ?? 'button') as 'a' | ComponentType<{ children?: Child }>
  return (
    <Tag {...(mergeProps(own, rest) as object)}>
      {Icon && <Icon class="ui-icon" />}
      {children}
    </Tag>
  )
}
