import { listenerOf, type Listener, type Props } from 'vdtree/target'
import { textOf } from 'vdtree-renderer'
import { canonical, SPREAD } from 'vdtree-rules'

/**
 * An author's props for one of the host's own components or elements: `class` and `style` as text,
 * `for`, and what `spell` makes of each handler.
 */
export function toHostProps(
  given: Props & { [SPREAD]?(props: Props): Props },
  spell: (listener: Listener, prop: string) => Props,
): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const [prop, value] of Object.entries(given[SPREAD]?.(given) ?? given)) {
    const name = canonical(prop)
    const listener = /^on./.test(prop) && listenerOf(prop, value)
    if (listener) Object.assign(props, spell(listener, prop))
    else if (name === 'class' || name === 'style') props[name] = textOf(name, value)
    else props[name === 'for' ? name : prop] = value
  }
  return props
}
