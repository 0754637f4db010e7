// Stands in for the function with which a built library defines its elements.

import { defineElement as define } from 'vdtree-element/#built'
import { isTest, tagEnding } from 'virtual:vdtree-built/faces'
import { mirrorPageStyles } from '../page-styles'

let sheet: CSSStyleSheet | undefined

/** Testing Library does not look into shadow roots. On the page of examples they get the CSS as it is being edited. */
export function defineElement(
  tag: string,
  component: unknown,
  options: { shadow: boolean; form?: unknown },
  description: unknown,
): unknown {
  const own =
    isTest || !options.shadow ? { shadow: false } : { styles: (sheet ??= mirrorPageStyles()) }
  const Element = define(tag + tagEnding, component, { ...options, ...own }, description)
  // Its shadow root would have delegated the focus.
  if (isTest && options.shadow && options.form)
    Object.defineProperty(Element.prototype, 'focus', {
      value(this: HTMLElement, how?: FocusOptions) {
        this.querySelector<HTMLElement>(
          'a[href], button, input, select, textarea, [tabindex]',
        )?.focus(how)
      },
    })
  return Element
}
