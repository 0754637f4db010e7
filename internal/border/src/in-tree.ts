import { useLayoutEffect, useState, type Child, type FunctionComponent } from 'vdtree'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'
import { Border } from './border'
import type { Description } from './description'

/** A component that takes `value` and `onValueChange` where `component` takes a binding as `value`. */
export function withPlainValues(
  component: FunctionComponent<Props>,
  description: Description,
): FunctionComponent<Props> {
  function Bound(props: Props): Child {
    const [border] = useState(() => new Border(description, {}))
    useLayoutEffect(() => border.commit())
    return componentNode(component as ComponentTag, border.take(props))
  }
  Bound.displayName = `bound ${component.displayName ?? component.name}`
  return Bound
}
