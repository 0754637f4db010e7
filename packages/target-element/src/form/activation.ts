// What a browser does for a button, a label or the Enter key, but not across a shadow root.

import { unhidden } from 'vdtree/target'
import { controlIn, fieldsIn, formOf, isBox, type Field } from './controls'

const SUBMITS = 'button, input[type=submit], input[type=image]'
const BLOCKS_ENTER = /^(text|search|url|tel|email|password|date.*|month|week|time|number)$/

const ours = new WeakSet<Node>()
/** The elements whose label has just been clicked. */
const labelled = new WeakSet<Node>()

/** Runs `act` as an event's default action: after all its listeners, unless one has prevented it. */
function byDefault(event: Event, act: () => void): void {
  const path = event.composedPath()
  const stop = new AbortController()
  function finish(): void {
    if (stop.signal.aborted) return
    stop.abort()
    if (!event.defaultPrevented) act()
  }
  for (const target of path) {
    const isLast = (): boolean => event.cancelBubble || target === path.at(-1)
    unhidden(target).addEventListener(
      event.type,
      (heard) => heard === event && isLast() && finish(),
      stop,
    )
  }
  // For `stopImmediatePropagation`.
  setTimeout(finish)
}

/** Only a button in the form can be its submitter, so a temporary one is added. */
function submit(form: HTMLFormElement, button: Element, element: Element): void {
  const standIn = Object.assign(element.ownerDocument.createElement('button'), { hidden: true })
  for (const { name, value } of [...element.attributes, ...button.attributes])
    if (/^(name|value|form.+)$/.test(name)) standIn.setAttribute(name, value)
  unhidden(form).append(standIn)
  try {
    unhidden(form).requestSubmit(standIn)
  } finally {
    standIn.remove()
  }
}

function isDisabled(element: Element): boolean {
  return element.matches(
    ':disabled, fieldset:disabled > :not(legend), fieldset:disabled > :not(legend) *',
  )
}

function onClickInside(event: Event): void {
  const shadow = event.currentTarget as ShadowRoot
  const button = (event.composedPath() as Field[]).find(
    (node) => unhidden(node).matches?.('button, input') && node.getRootNode() === shadow,
  )
  if (!button || button.form || !/^(submit|image|reset)$/.test(button.type)) return
  byDefault(event, () => {
    const form = formOf(shadow.host)
    if (!form || isDisabled(shadow.host)) return
    if (button.type === 'reset') unhidden(form).reset()
    else submit(form, button, shadow.host)
  })
}

/** A form's native controls and those inside our elements, in the order of the page. */
function controlsOf(form: HTMLFormElement, inside: (element: Element) => Field[]): Field[] {
  return [...unhidden(unhidden(form).getRootNode() as ParentNode).querySelectorAll('*')].flatMap(
    (element) => {
      if (!ours.has(element)) return (element as Field).form === form ? (element as Field) : []
      return formOf(element) === form ? inside(element).filter((control) => !control.form) : []
    },
  )
}

function onEnter(event: Event): void {
  const input = event.composedPath()[0] as Field
  if ((event as KeyboardEvent).key !== 'Enter' || input.localName !== 'input') return
  const { host } = input.getRootNode() as ShadowRoot
  const form = input.form ?? (ours.has(host) && formOf(host))
  if (!form || unhidden(form).getRootNode() !== event.currentTarget) return
  if (!BLOCKS_ENTER.test(input.type) && !isBox(input) && input.type !== 'range') return
  const button = controlsOf(form, (element) => [
    ...element.shadowRoot!.querySelectorAll<Field>(SUBMITS),
  ]).find(({ type }) => type === 'submit' || type === 'image')
  const blockers = controlsOf(form, fieldsIn).filter(({ type }) => BLOCKS_ENTER.test(type))
  if (input.form && (button ? button.form : blockers.length < 2)) return
  byDefault(event, () => {
    event.preventDefault()
    if (button) button.click()
    else if (blockers.length < 2) unhidden(form).requestSubmit()
  })
}

/** The control that a click on the element itself is meant for. */
export function clickTarget(element: Element): Field | undefined {
  const control = controlIn(element)
  const isPressed = isBox(control) || /^(submit|reset|button|file|color)$/.test(control?.type ?? '')
  return isPressed && (element.shadowRoot ?? element).querySelectorAll('button').length < 2
    ? control
    : undefined
}

function onClickOutside(event: Event): void {
  const path = event.composedPath() as HTMLLabelElement[]
  const [target] = path
  const named = path.find(({ localName }) => localName === 'label')?.control
  if (labelled.delete(target!)) {
    const control = clickTarget(target!)
    if (control) event.stopImmediatePropagation()
    control?.click()
  } else if (named && ours.has(named) && !path.includes(named as HTMLLabelElement)) {
    labelled.add(named)
    setTimeout(() => labelled.delete(named))
  }
}

/** Call it whenever an element with a shadow root has entered a page. The listeners are shared, so each is added once. */
export function activate(element: Element): void {
  ours.add(element)
  element.shadowRoot!.addEventListener('click', onClickInside, true)
  const root = unhidden(element.getRootNode())
  root.addEventListener('keypress', onEnter, true)
  root.addEventListener('click', onClickOutside, true)
}
