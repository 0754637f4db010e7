// The holes of a template whose values React may get wrong: a style, and a URL that is empty.

import { writeAttribute, type Attribute } from 'vdtree-border'
import type { ReactInstance } from './instance'
import { optional } from './optional'
import type { ReactProps } from './props'
import { reactStyle } from './style'

function takeDelicate(
  props: ReactProps,
  attribute: Attribute,
  value: unknown,
  owner: ReactInstance,
): void {
  if (attribute.name === 'style') {
    const { object, isExact } = reactStyle(value, owner)
    if (isExact || owner.fromServer) props.style = object
    if (isExact) return
  } else if (owner.fromServer) props.suppressHydrationWarning = true
  const other = props.ref as ((element: Element | null) => void) | undefined
  let current: Element
  // React clears a new ref before it writes anything itself, and sets it afterwards.
  props.ref = (element: Element | null): void => {
    other?.(element)
    if (element) writeAttribute((current = element), attribute, value, undefined, owner)
    else writeAttribute(current, attribute, undefined, value, owner)
  }
}

export function installDelicate(): void {
  optional.takeDelicate = takeDelicate
}
