// Copied into built packages, for the hosts that use vdtree's own components.

import type { FunctionComponent } from 'vdtree'
import { installBinding, withPlainValues, type Description } from 'vdtree-border'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'

export { installBindingWith as modelsWith, withPlainValues } from 'vdtree-border'

export function toComponent(
  component: FunctionComponent<Props>,
  description: Description,
): FunctionComponent<Props> {
  installBinding()
  return withPlainValues(component, description)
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
