import type { SyntheticEvent } from 'react'
import { listenerFor, reactPropsFor } from 'vdtree-border'
import { deliver, unhidden, type Listen, type Listener } from 'vdtree/target'
import { optional } from './optional'

/** The further event that a React consumer's handler hears, for each that has one. */
export const FURTHER_EVENTS: Record<string, string | undefined> = {
  change: 'input',
  focus: 'focusin',
  blur: 'focusout',
}

/** Adds a native listener, unless the event comes through React. */
export const listenNatively: Listen = (element, type, listener, options) => {
  if (!reactPropsFor(type)) unhidden(element).addEventListener(type, listener, options)
}

const spent = new WeakMap<Element, Set<string>>()

/** Whether a `once` listener has run before. Asking counts as running it. */
function isSpent(element: Element, { type, capture }: Listener): boolean {
  const used = spent.get(element) ?? new Set()
  spent.set(element, used)
  return used.size === used.add(`${type} ${capture}`).size
}

/** Calls a handler as a native listener on `element` would be called. */
export function callAsNative(element: Element, event: Event, listener: Listener): void {
  if (listener.once && isSpent(element, listener)) return
  const overrides: PropertyDescriptorMap = { currentTarget: { value: element, configurable: true } }
  if (listener.passive) overrides.preventDefault = { value() {}, configurable: true }
  Object.defineProperties(event, overrides)
  try {
    deliver(element, event, listener.handler)
  } finally {
    for (const name in overrides) Reflect.deleteProperty(event, name)
  }
}

/** One React handler for all of an element's listeners, in both phases. */
export function relayTo(
  listenersOf: () => (Listener | undefined)[],
): (synthetic: SyntheticEvent) => void {
  return (synthetic) => {
    const { nativeEvent: event, currentTarget: element } = synthetic
    // React bubbles an event out of a portal to the elements around it in the tree. The DOM does not.
    if (!event.composedPath().includes(element)) return
    const capturing = event.eventPhase === event.CAPTURING_PHASE
    // An event that does not bubble never reaches React's root again, so its target is served now.
    const phases =
      capturing && !event.bubbles && event.target === element ? [true, false] : [capturing]
    const listeners = listenersOf()
    for (const capture of phases) {
      for (const listener of listeners) {
        if (listener?.type === event.type && listener.capture === capture)
          callAsNative(element, event, listener)
      }
    }
    if (event.cancelBubble) synthetic.stopPropagation()
  }
}

export function installRelay(): void {
  optional.relayFor ??= (events, values) =>
    relayTo(() => events.map((event) => listenerFor(event, values[event.hole])))
}
