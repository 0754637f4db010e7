import type { FunctionComponent } from 'vdtree'
import { withPlainValues, type Description } from 'vdtree-border'
import { BOUND } from 'vdtree-rules'
import type { Props } from 'vdtree/target'

type Component = FunctionComponent<Props> & { [BOUND]?: Description }

const known = new WeakMap<object, Component>()

/** A page has no bindings, so a built library's component takes the value that it starts with. */
export function bound(given: object): Component {
  const component = given as Component
  if (!component[BOUND]) return component
  return (
    known.get(given) ?? known.set(given, withPlainValues(component, component[BOUND])).get(given)!
  )
}
