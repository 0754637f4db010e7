import { h, isBinding, useLayoutEffect, type Binding, type Child } from 'vdtree'

type FormValue = string | File | FormData | null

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

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? !value.length : value == null || value === '' || value === false
}

/** Gives an element's value and validity to its form. */
export class FormLink {
  readonly internals: ElementInternals

  constructor(
    private readonly element: HTMLElement,
    private readonly read: () => unknown,
  ) {
    this.internals = element.attachInternals()
    // A field inside may become invalid with no change to the value.
    element.addEventListener('input', () => this.sync())
  }

  sync(): void {
    const { element, internals } = this
    const prop = this.read()
    const value = isBinding(prop) ? prop.get() : prop
    const given = formValue(element.getAttribute('name') ?? '', value)
    // The second is what the browser gives back when the user returns to the page.
    internals.setFormValue(given, typeof value === 'object' ? null : JSON.stringify(value))

    const inside = element.shadowRoot ?? element
    const field = inside.querySelector<HTMLInputElement>(':is(input, select, textarea):invalid')
    if (field) return internals.setValidity(field.validity, field.validationMessage, field)
    if (!element.hasAttribute('required') || !isEmpty(value)) return internals.setValidity({})
    // A native field has the message in the user's language.
    const sample = Object.assign(element.ownerDocument.createElement('input'), { required: true })
    const anchor = inside.querySelector<HTMLElement>('input, select, textarea, button, [tabindex]')
    internals.setValidity({ valueMissing: true }, sample.validationMessage, anchor ?? undefined)
  }
}

/** Tells the form of each change, once the fields inside show it. */
function FormView(props: { link: FormLink; value: Binding<unknown>; children?: Child }): Child {
  props.value.get()
  useLayoutEffect(() => props.link.sync())
  return props.children
}
FormView.displayName = ''

/** The component of an element, inside what a form needs. The server has no `link`, but the same tree, and so the same ids. */
export function inForm(child: unknown, value: unknown, link?: FormLink): unknown {
  return h(FormView, { link: link!, value: value as Binding<unknown> }, child as Child)
}
