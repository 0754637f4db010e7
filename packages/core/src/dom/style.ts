import type { Owner } from '../errors'
import { styleDeclarations } from '../html/style'
import { STYLE, type Noted } from './notes'
import { unhidden } from './unhidden'

/** Goes through the CSSOM, which a strict Content Security Policy allows where it blocks the attribute. */
export function setStyle(element: Noted, value: unknown, previous: unknown, owner: Owner): void {
  const members = unhidden(element as HTMLElement)
  const { style } = members
  const old = element[STYLE]
  if (typeof value === 'string') {
    style.cssText = value
    if (old) element[STYLE] = undefined
  } else {
    const declarations = typeof value === 'object' && value ? styleDeclarations(value, owner) : []
    if (
      old?.length === declarations.length &&
      old.every(
        ([name, text], at) => name === declarations[at]![0] && text === declarations[at]![1],
      )
    )
      return
    element[STYLE] = declarations
    if (typeof previous === 'string') style.cssText = ''
    // All are written again, in order, because a shorthand and its longhands overwrite each other.
    for (const [name] of old ?? []) style.removeProperty(name)
    for (const [name, text] of declarations) {
      const plain = text.replace(/!\s*important\s*$/i, '')
      style.setProperty(name, plain, plain === text ? '' : 'important')
    }
  }
  // Reading first makes Chromium write the attribute out; otherwise it would come back, empty.
  if (!style.length && members.getAttribute('style') !== null) members.removeAttribute('style')
}
