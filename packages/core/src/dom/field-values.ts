import { fieldText, isChosen, isTicked, valueOf } from '../html/fields'
import type { Props } from '../node/node'
import { VALUE, type Noted } from './notes'

/** How one kind of field is read and written. `prop` is a plain value or a binding. */
export interface Control<E extends Element = Element> {
  /** The prop that holds the field's state. */
  readonly prop: 'value' | 'checked' | 'open'
  /** Whether the field already shows the prop. */
  shows(element: E, prop: unknown, props: Props): boolean
  show(element: E, prop: unknown, props: Props): void
  /** The state that the field now stands for, in the type of the current one. */
  read(element: E, state: unknown, props: Props): unknown
  /** Whether the user may have changed it from what its markup says. */
  isEdited(element: E): boolean
}

/** The value of an option or a box as the state should get it: a number stays a number. */
function typed(given: unknown, text: string, state: unknown): unknown {
  const sample: unknown = Array.isArray(state) ? state[0] : state
  if (typeof sample === 'string' && sample) return text
  if (given !== undefined && typeof given !== 'string') return given
  return typeof sample === 'number' && text && !isNaN(+text) ? +text : text
}

function readText(input: HTMLInputElement, state: unknown): unknown {
  if (typeof state === 'string' || (input.type !== 'number' && input.type !== 'range'))
    return input.value
  return input.value ? +input.value : null
}

const text: Control<HTMLInputElement> = {
  prop: 'value',
  read: readText,
  isEdited(input) {
    // The browser tidies a value that does not suit the type, which is no edit.
    const untouched = input.cloneNode() as HTMLInputElement
    untouched.value = input.defaultValue
    return input.value !== untouched.value
  },
  shows(input, prop) {
    const state = valueOf(prop)
    // Compared as numbers, `1.` and `1.50` stay as they were typed.
    return fieldText(readText(input, state)) === fieldText(state)
  },
  show(input, prop) {
    const value = fieldText(valueOf(prop))
    // A file input can only be emptied.
    if (value && input.type === 'file') return
    const { selectionStart, selectionEnd } = input
    const growth = value.length - input.value.length
    input.value = value
    // The browser has put the caret at the end. It goes back to where it was, counted from the end.
    if (selectionStart !== null && input.matches(':focus')) {
      input.setSelectionRange(
        Math.max(0, selectionStart + growth),
        Math.max(0, selectionEnd! + growth),
      )
    }
  },
}

const box: Control<HTMLInputElement> = {
  prop: 'checked',
  isEdited: (input) => input.checked !== input.defaultChecked,
  shows: (input, prop, props) => input.checked === isTicked(prop, props),
  show(input, prop, props) {
    input.checked = isTicked(prop, props)
  },
  read(input, state, props) {
    const own = typed(valueOf(props.value), input.value, state)
    if (input.type === 'radio') return input.checked ? own : null
    if (!Array.isArray(state)) return input.checked
    return input.checked ? [...state, own] : state.filter((item) => !isChosen(item, own))
  },
}

function chosenIndex(select: HTMLSelectElement, state: unknown): number {
  return [...select.options].findIndex((option) => isChosen(state, option.value))
}

const select: Control<HTMLSelectElement> = {
  prop: 'value',
  isEdited(element) {
    const options = [...element.options]
    const hasDefault = element.multiple || options.some((option) => option.defaultSelected)
    return hasDefault
      ? options.some((option) => option.selected !== option.defaultSelected)
      : element.selectedIndex > 0
  },
  shows(element, prop) {
    const state = valueOf(prop)
    if (element.multiple)
      return [...element.options].every(
        (option) => option.selected === isChosen(state, option.value),
      )
    return element.selectedIndex === chosenIndex(element, state)
  },
  show(element, prop) {
    const state = valueOf(prop)
    if (element.multiple)
      for (const option of element.options) option.selected = isChosen(state, option.value)
    else element.selectedIndex = chosenIndex(element, state)
  },
  read(element, state) {
    const values = [...element.options]
      .filter((option) => option.selected)
      .map((option: HTMLOptionElement & Noted) =>
        typed(option[VALUE] ?? undefined, option.value, state),
      )
    return element.multiple ? values : values.length ? values[0] : state
  },
}

const details: Control<HTMLDetailsElement> = {
  prop: 'open',
  isEdited: () => true,
  shows: (element, prop) => element.open === !!valueOf(prop),
  show(element, prop) {
    element.open = !!valueOf(prop)
  },
  read: (element) => element.open,
}

export function controlOf(element: Element): Control {
  if (element.localName === 'select') return select
  if (element.localName === 'details') return details
  return /^(checkbox|radio)$/.test((element as HTMLInputElement).type) ? box : text
}
