// A radio in a shadow root is alone in its group. This makes one group of the elements that share a name.

import { fieldsIn, formOf, type Field } from './controls'

interface Member {
  sync(): void
  untick(): void
}

const members = new WeakMap<Element, Member>()
const chosen = new WeakSet<Element>()

function radioIn(element: Element): Field | undefined {
  if (element.matches('input[type=radio]')) return element as Field
  const [field, another] = element.shadowRoot ? fieldsIn(element) : []
  return field?.type === 'radio' && !another ? field : undefined
}

function groupOf(element: Element): Element[] {
  const name = element.getAttribute('name')
  if (!name || !radioIn(element)) return []
  const named = (element.getRootNode() as ParentNode).querySelectorAll(
    `[name="${CSS.escape(name)}"]`,
  )
  return [...named].filter((other) => radioIn(other) && formOf(other) === formOf(element))
}

export function isGroupChosen(element: Element): boolean {
  return groupOf(element).some((member) => radioIn(member)!.checked)
}

function choose(element: Element): void {
  for (const other of groupOf(element)) {
    const radio = radioIn(other)!
    // The chosen one is the group's only stop for the Tab key.
    if (radio !== other) radio.tabIndex = other === element ? 0 : -1
    if (other === element) continue
    const wasChosen = radio.checked
    radio.checked = false
    chosen.delete(other)
    if (wasChosen) members.get(other)?.untick()
    else members.get(other)?.sync()
  }
}

function onChange({ target }: Event): void {
  if ((target as Element).matches('input[type=radio]')) choose(target as Element)
}

/** For the group's native radios too, which know nothing of the elements among them. */
function onKeyDown(event: Event): void {
  const { key, defaultPrevented, altKey, ctrlKey, metaKey } = event as KeyboardEvent
  const target = event.target as Element
  if (!/^Arrow/.test(key) || defaultPrevented || altKey || ctrlKey || metaKey) return
  const group = groupOf(target)
  if (!group.some((member) => members.has(member)) || event.composedPath()[0] !== radioIn(target))
    return
  event.preventDefault()
  const forward = getComputedStyle(target).direction === 'rtl' ? 'Left' : 'Right'
  const at = group.indexOf(target)
  const others = [...group.slice(at + 1), ...group.slice(0, at)]
  if (key !== 'ArrowDown' && key !== `Arrow${forward}`) others.reverse()
  // A radio that is disabled, hidden or inert takes no focus.
  for (const radio of others.map((member) => radioIn(member)!)) {
    radio.focus()
    if ((radio.getRootNode() as Document).activeElement === radio) return radio.click()
  }
}

/** Call it whenever the element may have been ticked. */
export function noteRadio(element: Element, member: Member): void {
  const radio = radioIn(element)
  if (!radio) return
  members.set(element, member)
  element.getRootNode().addEventListener('keydown', onKeyDown)
  element.getRootNode().addEventListener('change', onChange, true)
  if (!radio.checked) chosen.delete(element)
  else if (!chosen.has(element)) choose((chosen.add(element), element))
}
