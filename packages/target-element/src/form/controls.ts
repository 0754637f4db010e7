// The native controls inside an element, and the form outside it.

import { FIELD } from 'vdtree-rules'
import { unhidden } from 'vdtree/target'

export type Field = HTMLInputElement & { [FIELD]?: { edit(): void } }

const FIELDS =
  'input:not([type=submit], [type=reset], [type=button], [type=image]), select, textarea'

/** Not what is in a `<slot>`, which belongs to the page. */
function inside<E extends Element>(element: Element, selector: string): E[] {
  const all = [...(element.shadowRoot ?? element).querySelectorAll<E>(selector)]
  return element.shadowRoot ? all : all.filter((found) => !element.contains(found.closest('slot')))
}

export function fieldsIn(element: Element): Field[] {
  return inside(element, FIELDS)
}

/** The one that a label names and activates, and that has the element's `value`. */
export function controlIn(element: Element): Field | undefined {
  return (
    fieldsIn(element).find(({ type }) => type !== 'hidden') ??
    inside<Field>(element, '[role=radiogroup], [role=group], button, input, [tabindex]')[0]
  )
}

export function isBox(field: Field | undefined): boolean {
  return field?.type === 'checkbox' || field?.type === 'radio'
}

/** As HTML finds a control's form, which also serves an element that is not form-associated. */
export function formOf(element: Element): HTMLFormElement | null {
  const id = element.getAttribute('form')
  const root = element.getRootNode() as Document
  const form = id === null ? element.closest('form') : root.getElementById?.(id)
  return form && unhidden(form).localName === 'form' ? (form as HTMLFormElement) : null
}

function optionsOf(field: Field): HTMLOptionElement[] | undefined {
  return field.localName === 'select' ? [...field.querySelectorAll('option')] : undefined
}

/** What a field posts. */
export function entriesOf(field: Field): (string | File)[] {
  if (field.disabled || (isBox(field) && !field.checked)) return []
  if (field.files)
    return field.files.length
      ? [...field.files]
      : [new File([], '', { type: 'application/octet-stream' })]
  const chosen = optionsOf(field)?.filter(({ selected, disabled }) => selected && !disabled)
  return chosen?.map(({ value }) => value) ?? [field.value]
}

export type FieldState = string | boolean | boolean[] | null

/** What the user has made of a field. A browser keeps no password or file for the way back. */
export function stateOf(field: Field): FieldState {
  if (/^(password|file|hidden)$/.test(field.type)) return null
  return isBox(field)
    ? field.checked
    : (optionsOf(field)?.map(({ selected }) => selected) ?? field.value)
}

export function defaultStateOf(field: Field): FieldState {
  if (isBox(field)) return field.defaultChecked
  return optionsOf(field)?.map(({ defaultSelected }) => defaultSelected) ?? field.defaultValue
}

/** Changes a field as if the user had, so that a binding hears of it. */
export function setState(field: Field, state: FieldState): void {
  if (typeof state === 'boolean') field.checked = state
  else if (typeof state === 'string') field.value = state
  else if (state) optionsOf(field)?.forEach((option, index) => (option.selected = !!state[index]))
  field[FIELD]?.edit()
}
