import { sameDependencies } from '../render/hooks'
import type { Instance } from '../render/instance'
import { batch, beforeLayout, queueJob, type Job } from '../render/scheduler'
import { fieldStart, isChosen, valueOf } from '../html/fields'
import type { TagRule } from '../html/tags'
import { FIELD, HABIT, LOOSE, RESET } from '../keys'
import { isBinding, type Hosted } from '../state/handle'
import { Reader, swapReader } from '../state/source'
import type { Binding } from '../state/types'
import type { Props } from '../node/node'
import { controlOf } from './field-values'
import type { Noted } from './notes'
import { unhidden } from './unhidden'

type FieldElement = Noted & HTMLInputElement

/** The events that a target must pass to `deliver` for a bound field. */
export function fieldEvents(tag: TagRule): string[] {
  return tag.name === 'details'
    ? ['toggle']
    : ['input', 'change', 'compositionstart', 'compositionend']
}

/** Whether a field has a binding. */
export function isBound(props: Props): boolean {
  return isBinding(props.value) || isBinding(props.checked) || isBinding(props.open)
}

/**
 * Keeps an `input`, `textarea`, `select` or `details` in step with its props. It follows a binding
 * by itself, so the component that passed the binding on need not render when the state changes.
 */
export class Field extends Reader implements Job {
  private props!: Props
  private composing = false
  /** The state while the user is part of the way to a number, such as `-`, which reads as empty. */
  private unfinished: [unknown] | undefined
  private handled: Event | undefined
  /** An unbound value that has changed and is yet to be shown. */
  private unwritten = false
  private queued = false
  private synced: unknown[] | undefined
  private released = false
  private followsOptions = false

  constructor(
    private readonly element: FieldElement,
    private readonly tag: TagRule,
    private readonly owner: Instance,
  ) {
    super()
    element[FIELD] = this
  }

  /** Takes new props. Call it after the element's attributes and children are up to date. */
  update(props: Props): void {
    const { element, tag } = this
    const previous = this.props as Props | undefined
    const { prop } = controlOf(element)
    this.props = props
    this.released = false
    if (tag.name !== 'details') this.setDefaults(!previous)
    if (previous && tag.name !== 'details' && isDifferent(props[prop], previous[prop]))
      this.unwritten = true
    if (tag.name === 'select' && props.value != null) this.watchOptions(!previous)
    // A new field is not in the document yet, where its radio group and its form are.
    if (previous) this.sync()
    if (!previous || (isBinding(props[prop]) && !isBinding(previous[prop]))) this.invalidate()
  }

  /** Takes over a field that a server rendered. What the user has entered there goes to the state. */
  adopt(props: Props): void {
    this.props = props
    const isEdited = controlOf(this.element).isEdited(this.element)
    if (this.tag.name === 'select' && props.value != null) this.watchOptions(!isEdited)
    if (isEdited) queueJob('attach', { run: () => this.owner.attempt(() => this.edit()) })
    this.invalidate()
  }

  release(): void {
    this.released = true
    this.unfollow()
    this.followsOptions = false
  }

  invalidate(): void {
    if (!this.queued) queueJob('attach', this)
    this.queued = true
  }

  run(): void {
    this.queued = false
    if (this.released) return
    // A reset does not bubble out of a shadow root. The listener is shared, so the DOM adds it once.
    if (this.binding() || this.followsHost())
      unhidden(this.element.getRootNode()).addEventListener('reset', onReset, true)
    try {
      this.sync()
    } catch {
      // The getter's row is gone. The host is about to remove this field; if not, `update` throws.
    }
  }

  /** Takes an event of the field. Each listener on its way up offers it again. */
  handle(event: Event): void {
    const { type } = event
    if (type === 'compositionstart') this.composing = true
    if (event === this.handled || !/^(input|change|compositionend|toggle)$/.test(type)) return
    this.handled = event
    this.composing = type === 'input' && !!(event as InputEvent).isComposing
    // An unbound field has no listener that would hear the end of it.
    if (this.composing) this.element.addEventListener('compositionend', this, { once: true })
    this.unwritten = false
    this.edit()
    this.unfinished =
      type === 'input' && this.element.validity?.badInput ? [this.binding()?.get()] : undefined
  }

  handleEvent(): void {
    this.composing = false
    if (this.unwritten) this.invalidate()
  }

  /** Shows the unbound value again, whatever the user has made of it: for a host that controls the field. */
  restore(): void {
    for (const member of groupOf(this.element)) {
      const field = member[FIELD]
      if (!field || field.released) continue
      field.unwritten = field.props[controlOf(member).prop] != null
      field.sync()
    }
  }

  /** The form is about to be reset. If a host has a say in where to, that becomes the default. */
  beforeReset(): void {
    const { props, element } = this
    const target = this.binding()?.[RESET]?.()
    if (target) this.setDefaults(true, { ...props, [controlOf(element).prop]: target })
    else if (!this.binding() && this.followsHost()) this.setDefaults(true)
  }

  /** Writes what the field shows to the state, and then shows what the state has made of it. */
  edit(): void {
    const { element, props } = this
    const binding = this.binding()
    if (!binding || this.released) return
    const control = controlOf(element)
    // Choosing a radio unticks another, which must come back if the setter refuses.
    const group = groupOf(element)
    for (const member of group) member[FIELD]?.invalidate()
    if (!element.checked && group.some((member) => member.checked)) return
    if (!control.shows(element, binding, props))
      binding.set(control.read(element, binding.get(), props))
  }

  binding(): (Binding<unknown> & Hosted) | undefined {
    const prop = this.props[controlOf(this.element).prop]
    return isBinding(prop) ? prop : undefined
  }

  private followsHost(): boolean {
    const { props } = this
    const isGiven = props[controlOf(this.element).prop] != null
    return isGiven && !!Object(props.onchange ?? props.onChange)[HABIT]
  }

  /** While no host controls a binding, what a script has written to the field stays until the state changes. */
  private isLeftAlone(binding: Binding<unknown> & Hosted): boolean {
    const [before, now] = [this.synced, (this.synced = [binding.get(), this.props.value])]
    return !!binding[LOOSE] && !this.followsOptions && sameDependencies(before, now)
  }

  private sync(): void {
    const { element, props } = this
    const control = controlOf(element)
    const prop = props[control.prop]
    const outer = swapReader(this)
    this.seen = undefined
    try {
      const isDue = isBinding(prop) ? !this.isLeftAlone(prop) : this.unwritten && prop !== undefined
      const isTyping =
        this.composing || (this.unfinished && Object.is(this.unfinished[0], valueOf(prop)))
      if (isDue && !control.shows(element, prop, props) && !isTyping)
        control.show(element, prop, props)
      if (!this.followsOptions && !this.composing) this.unwritten = false
    } finally {
      swapReader(outer)
      this.follow()
    }
  }

  /** The attributes that a server prints too. They are what a form reset goes back to. */
  private setDefaults(isNew: boolean, props = this.props): void {
    const { element, tag } = this
    const start = fieldStart(tag, props)
    const value = start.value as string | undefined
    if (start.isFixed && value === undefined) element.removeAttribute('value')
    if (tag.name === 'select') {
      if (!isNew || value === undefined) return
      for (const option of (element as Element as HTMLSelectElement).options)
        option.defaultSelected = isChosen(value, option.value)
    } else if (isNew || start.isFixed) {
      if (value !== undefined && (isNew || element.getAttribute('value') !== value))
        element.defaultValue = value
      if (isNew && (start.checked || element.defaultChecked)) element.defaultChecked = start.checked
    }
  }

  /** Options may arrive later, from a component of their own or from the host. */
  private watchOptions(isUntouched: boolean): void {
    if (isUntouched) this.unwritten = true
    if (this.followsOptions) return
    this.followsOptions = true
    optionObserver ??= new MutationObserver(onOptions)
    beforeLayout.add(takeOptions)
    optionObserver.observe(this.element, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value'],
    })
  }
}

/** One for all selects, so that one question tells whether any has changed. */
let optionObserver: MutationObserver | undefined

function onOptions(records: MutationRecord[]): void {
  const selects = new Set(
    records.map(({ target }) =>
      (target.nodeType === 1 ? (target as Element) : target.parentElement)?.closest<FieldElement>(
        'select',
      ),
    ),
  )
  for (const select of selects) select?.[FIELD]?.run()
}

const takeOptions = (): void => onOptions(optionObserver!.takeRecords())

/** A radio's group, or any other field alone. */
function groupOf(radio: FieldElement): FieldElement[] {
  if (radio.type !== 'radio') return [radio]
  const all = unhidden(radio.getRootNode() as ParentNode).querySelectorAll<FieldElement>(
    'input[type=radio]',
  )
  return [...all].filter(
    (other) =>
      other === radio || (radio.name && other.name === radio.name && other.form === radio.form),
  )
}

function isDifferent(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? a.join('\0') !== b.join('\0') : !Object.is(a, b)
}

/** The browser resets the fields after this event, and tells nobody. */
function onReset(event: Event): void {
  // Not `form.elements`, which a field of that name would hide.
  const form = event.target as Element
  const fields = unhidden(
    unhidden(form).getRootNode() as ParentNode,
  ).querySelectorAll<FieldElement>('input, select, textarea')
  const elements = [...fields].filter((field) => field.form === form)
  for (const element of elements) element[FIELD]?.beforeReset()
  const before = elements.map((element) => element[FIELD]?.binding()?.get())
  setTimeout(() => {
    if (event.defaultPrevented) return
    // A state that a handler has written since then wins over the field's default.
    const untouched = elements.filter((element, at) =>
      Object.is(element[FIELD]?.binding()?.get(), before[at]),
    )
    batch(() => {
      for (const element of elements) element[FIELD]?.invalidate()
      for (const element of untouched) element[FIELD]?.edit()
    })
  })
}
