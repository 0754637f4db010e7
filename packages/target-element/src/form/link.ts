import { isBinding } from 'vdtree'
import type { Definition } from '../definition'
import { coerce, isData, parse } from '../values'
import { controlIn, defaultStateOf, fieldsIn, setState, stateOf, type FieldState } from './controls'
import { isGroupChosen, noteRadio } from './radios'
import { postedFields, postedValue } from './value'

/** The element's props. */
interface Values {
  get(prop: string): unknown
  set(prop: string, value: unknown): void
  /** Called after each `sync`. */
  onSync(): void
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? !value.length : value == null || value === '' || value === false
}

/** Gives an element's value and validity to its form, and takes resets and restored states from it. */
export class FormLink {
  readonly internals: ElementInternals
  customMessage = ''
  /** The `name` that the component last rendered with. */
  renderedName = ''
  /** From the browser's history, for fields that are not rendered yet. */
  private restored: FieldState[] | undefined
  private readonly observer = new MutationObserver(() => this.sync())

  constructor(
    private readonly element: HTMLElement,
    private readonly definition: Definition,
    private readonly values: Values,
  ) {
    this.internals = element.attachInternals?.() ?? {}
    // First, so that the page's own listeners find the form up to date.
    element.addEventListener('input', () => this.sync())
  }

  /** A component may change its fields without telling the element. */
  watch(inside: Node): void {
    const attributeFilter = [
      'name',
      'value',
      'disabled',
      'required',
      'type',
      'pattern',
      'min',
      'max',
    ]
    this.observer.observe(inside, { childList: true, subtree: true, attributeFilter })
  }

  sync(): void {
    const { element, internals } = this
    // jsdom and happy-dom have no forms for custom elements.
    if (!internals.setFormValue) return
    const { form } = this.definition
    const fields = fieldsIn(element)
    if (fields.length)
      this.restored?.splice(0).forEach((state, at) => fields[at] && setState(fields[at], state))
    // The second argument is what the browser gives back when the user returns to the page.
    if (form) {
      const prop = this.values.get(form)
      const value = isBinding(prop) ? prop.get() : prop
      const own =
        form === 'value' ? undefined : (this.values.get('value') ?? element.getAttribute('value'))
      const isKept = isData(value) && !fields.some(({ type }) => type === 'password')
      internals.setFormValue(
        postedValue(element, value, own),
        (isKept && JSON.stringify(value)) || null,
      )
      this.validate(isEmpty(value))
    } else {
      const states = fields.map(stateOf)
      if (fields.length)
        internals.setFormValue(
          postedFields(element, [this.renderedName, element.getAttribute('name') ?? '']),
          JSON.stringify(states),
        )
      else internals.setFormValue(null)
      this.validate(
        fields.length > 0 && fields.every((field, at) => isEmpty(states[at] ?? field.value)),
      )
    }
    noteRadio(element, this)
    this.values.onSync()
  }

  /** Goes back to the attributes, as a native field does. */
  reset(): void {
    const { element, definition } = this
    if (!definition.form)
      for (const field of fieldsIn(element)) setState(field, defaultStateOf(field))
    for (const prop of definition.form ? [definition.form] : ['value', 'checked']) {
      if (!definition.types.has(prop)) continue
      const name = element
        .getAttributeNames()
        .find((name) => definition.attributes.get(name) === prop)
      const value = name && parse(definition, prop, element.getAttribute(name))
      if (definition.form || name || this.values.get(prop) !== undefined) this.write(prop, value)
    }
    this.sync()
  }

  restore(state: unknown, reason: string): void {
    const { definition } = this
    const { form } = definition
    if (typeof state !== 'string') return
    if (form)
      this.values.set(
        form,
        reason === 'restore' ? JSON.parse(state) : coerce(definition, form, state),
      )
    else if (reason === 'restore') this.restored = JSON.parse(state) as FieldState[]
    else this.write('value', state)
    this.sync()
  }

  /** The `value` or `checked` that the field inside shows now, if it is the field that holds it. */
  shown(prop: string): unknown {
    return this.holderOf(prop)?.[prop as 'value']
  }

  /** Sets a prop. An unbound field shows it at once, even if it is what it was before the user's edit. */
  write(prop: string, value: unknown): void {
    const field = this.holderOf(prop)
    if (this.definition.types.has(prop)) this.values.set(prop, value)
    if (field) setState(field, prop === 'checked' ? !!value : `${value ?? ''}`)
    this.sync()
  }

  /** Another radio of its group has been chosen. */
  untick(): void {
    this.write(
      'checked',
      this.definition.form === 'checked' && this.values.get('checked') !== true ? null : false,
    )
  }

  private holderOf(prop: string): HTMLInputElement | undefined {
    const { types, bound } = this.definition
    const type = prop === 'value' ? String : prop === 'checked' && Boolean
    if (!type || bound.size || (types.get(prop) ?? type) !== type) return undefined
    const [field, another] = fieldsIn(this.element).filter(({ type }) => type !== 'hidden')
    const holds =
      prop === 'value' ? !/^(checkbox|radio|select-multiple)$/.test(field?.type ?? '') : true
    return holds && !another ? field : undefined
  }

  private validate(isEmpty: boolean): void {
    const { element, internals, customMessage } = this
    const control = controlIn(element)
    if (customMessage) return internals.setValidity({ customError: true }, customMessage, control)
    if (isGroupChosen(element)) return internals.setValidity({})
    const field = fieldsIn(element).find((field) => field.willValidate && !field.validity.valid)
    if (field) return internals.setValidity(field.validity, field.validationMessage, field)
    if (!isEmpty || !element.hasAttribute('required')) return internals.setValidity({})
    // A native field has the message in the user's language.
    const sample = Object.assign(element.ownerDocument.createElement('input'), { required: true })
    internals.setValidity({ valueMissing: true }, sample.validationMessage, control)
  }
}
