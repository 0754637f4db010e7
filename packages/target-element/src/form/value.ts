// What an element posts.

import { entriesOf, fieldsIn, isBox } from './controls'

export type FormValue = string | File | FormData | null

function formValue(name: string, value: unknown): FormValue {
  if (value == null || value === false) return null
  if (value === true) return 'on'
  if (value instanceof File || value instanceof FormData) return value
  if (!Array.isArray(value)) return typeof value === 'object' ? JSON.stringify(value) : `${value}`
  // As for a `select multiple`: one entry for each item.
  const data = new FormData()
  for (const item of name ? value : []) {
    const entry = formValue(name, item)
    if (entry !== null) data.append(name, entry as string | File)
  }
  return data
}

/** For the value of a bound prop. `own` is the element's `value`, if that is another prop. */
export function postedValue(element: Element, value: unknown, own: unknown): FormValue {
  const name = element.getAttribute('name') ?? ''
  const fields = fieldsIn(element)
  const [field] = fields
  // With no shadow root, the field posts itself.
  if (fields.some((field) => field.form && field.name === name)) return null
  const box = fields.length === 1 && isBox(field) ? field : undefined
  if (typeof value === 'boolean' || (box && own != null))
    return (typeof value === 'boolean' ? value : box!.checked)
      ? `${own ?? box?.value ?? 'on'}`
      : null
  const isText = fields.length === 1 && !box && field!.localName !== 'select'
  return formValue(name, isText ? (value ?? '') : value)
}

/** For the fields inside. Each has its own name; if none has, they have the element's. */
export function postedFields(element: Element, renamed: [from: string, to: string]): FormValue {
  const fields = fieldsIn(element)
  const shared = fields.some(({ name }) => name) ? null : element.getAttribute('name')
  const data = new FormData()
  for (const field of fields) {
    // The component may not have rendered the element's new name yet.
    const name = field.name === renamed[0] && field.name ? renamed[1] : field.name || shared
    if (!name || (field.form && field.name)) continue
    const own = isBox(field) && !field.hasAttribute('value') && element.getAttribute('value')
    for (const entry of entriesOf(field)) data.append(name, own || entry)
  }
  return data
}
