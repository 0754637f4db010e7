import type { AttributeText } from '../html/values'
import { CLASS, type Noted } from './notes'
import { unhidden } from './unhidden'

/** Gives an attribute the `text` that a prop's `value` comes to. */
export function setText(
  element: Noted,
  name: string,
  text: AttributeText,
  value: unknown,
  previous: unknown,
): void {
  if (name === 'class' && typeof value === 'object') {
    // An unchanged class is not written, which would wipe out those that other code has added.
    if (previous && typeof previous === 'object' && element[CLASS] === text) return
    element[CLASS] = text
  }
  if (text === null) unhidden(element).removeAttribute(name)
  else unhidden(element).setAttribute(name, text === true ? '' : text)
}
