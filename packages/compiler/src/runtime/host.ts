// Copied into built packages, for the hosts that use vdtree's own components.

import { h, useLayoutEffect, useState, type Child, type FunctionComponent } from 'vdtree'
import { Border, type Description } from 'vdtree-border'

type Props = Record<string, unknown>

/** A component that takes `value` and `onValueChange` where `component` takes a binding as `value`. */
export function toComponent(
  component: FunctionComponent<Props>,
  description: Description,
): FunctionComponent<Props> {
  function Bound(props: Props): Child {
    const [border] = useState(() => new Border(description, {}))
    useLayoutEffect(() => border.commit())
    return h(component, border.take(props))
  }
  Bound.displayName = `bound ${component.displayName ?? component.name}`
  return Bound
}

/** A component that shows `component`, and has its parts. */
export function withParts(
  component: FunctionComponent<Props>,
  parts: object,
): FunctionComponent<Props> {
  return Object.assign((props: Props) => h(component, props), { displayName: '' }, parts)
}
