// Copied into built packages, for the hosts that use vdtree's own components.

import { useLayoutEffect, useState, type Child, type FunctionComponent } from 'vdtree'
import { Border, componentNode, installBinding, type Description } from 'vdtree-border'
import type { ComponentTag } from 'vdtree/target'

type Props = Record<string, unknown>

/** A component that takes `value` and `onValueChange` where `component` takes a binding as `value`. */
export function toComponent(
  component: FunctionComponent<Props>,
  description: Description,
): FunctionComponent<Props> {
  installBinding()
  function Bound(props: Props): Child {
    const [border] = useState(() => new Border(description, {}))
    useLayoutEffect(() => border.commit())
    return componentNode(component as ComponentTag, border.take(props))
  }
  Bound.displayName = `bound ${component.displayName ?? component.name}`
  return Bound
}

/** A component that shows `component`, and has its parts. */
export function withParts(
  component: FunctionComponent<Props>,
  parts: object,
): FunctionComponent<Props> {
  return Object.assign(
    (props: Props) => componentNode(component as ComponentTag, props),
    { displayName: '' },
    parts,
  )
}
