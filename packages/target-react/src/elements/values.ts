// The values of attributes whose names the compiler knows. Each is in a bundle only if an attribute needs it.

import { classText, enumeratedValue, urlValue } from 'vdtree-rules'
import { unhidden } from 'vdtree/target'
import { optional } from '../optional'
import type { ReactProps } from './content'
import { byHand } from './hand'

export const asClass = (value: unknown): string | undefined => classText(value) || undefined

export function asEnumerated(value: unknown, name: string): string | undefined {
  if (typeof value === 'string') return value
  return value == null ? undefined : enumeratedValue(value, { prop: name, name }, optional.owner!)
}

export const asText = (value: unknown, name: string): string | undefined =>
  value === false ? undefined : asEnumerated(value, name)

export const asUrl = (value: unknown, name: string): unknown =>
  value == null ? undefined : (urlValue(value, { prop: name, name }, optional.owner!) ?? undefined)

/** Writes a value that React would drop, warn about or take for a boolean. */
export function withAttribute(props: ReactProps, name: string, text: string): ReactProps {
  const isBare = props[name] === true
  props.suppressHydrationWarning = true
  return byHand(props, (element) => {
    const members = unhidden(element)
    // React has written it bare, and the browser has shown what was hidden until found.
    if (isBare && !members.hasAttribute(name)) return undefined
    members.setAttribute(name, text)
    return () => {
      if (!isBare) members.removeAttribute(name)
      else if (members.hasAttribute(name)) members.setAttribute(name, '')
    }
  })
}

/** Takes a prop as a URL that may be empty. */
export function withSource(props: ReactProps, name: string): ReactProps {
  const url = asUrl(props[name], name)
  props[name] = url || undefined
  return url === '' ? withAttribute(props, name, url) : props
}
