// The React components that a library exports.

import { forwardRef, type ForwardRefExoticComponent, type ReactNode } from 'react'
import type { ComponentTag, Props } from 'vdtree/target'
import type { UseProps } from './border'

export type Root = ForwardRefExoticComponent<object>

/** `use` is the hook that shows the component. */
export function toRoot(
  tag: ComponentTag,
  use: (tag: ComponentTag, props: Props) => ReactNode,
  useProps?: UseProps,
): Root {
  const Root = forwardRef((given: Props, ref) => {
    const props = ref ? { ...given, ref } : given
    return use(tag, useProps ? useProps(props) : props)
  })
  Root.displayName = tag.displayName || tag.name
  return Root as Root
}
