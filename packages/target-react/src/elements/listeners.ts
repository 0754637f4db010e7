// Handlers of any event: through React where it delivers the event as the DOM does, and else natively.

import { reactPropsFor } from 'vdtree-renderer'
import { HABIT, listenerFor } from 'vdtree-rules'
import { checkHandler, development, unhidden, type Listener } from 'vdtree/target'
import { inServerComponent } from '../environment'
import { optional } from '../optional'
import type { ReactProps } from './content'
import { callAsNative, relayTo } from './events'
import { byHand, type Work } from './hand'

interface Listening {
  listeners: Listener[] | undefined
  kinds: Set<string>
}

const listening = /* @__PURE__ */ new WeakMap<Element, Listening>()

/** Native listeners. They stay on the element, as one that is added again during its event would miss that. */
function listenTo(listeners: Listener[]): Work {
  return (element) => {
    const own =
      listening.get(element) ??
      listening.set(element, { listeners, kinds: new Set() }).get(element)!
    const kindOf = ({ type, capture, passive }: Listener): string => `${type} ${capture} ${passive}`
    own.listeners = listeners
    for (const first of listeners) {
      const kind = kindOf(first)
      if (own.kinds.size === own.kinds.add(kind).size) continue
      const hear = (event: Event): void =>
        own.listeners?.forEach((one) => kindOf(one) === kind && callAsNative(element, event, one))
      const { type, capture, passive } = first
      unhidden(element).addEventListener(type, hear, passive ? { capture, passive } : capture)
    }
    return () => void (own.listeners = undefined)
  }
}

/** The further event that a React consumer's handler hears, for each that has one. */
const FURTHER_EVENTS: Record<string, string | undefined> = {
  change: 'input',
  focus: 'focusin',
  blur: 'focusout',
}

/** Adds the listener of one prop to an element's list. */
export function takeHandler(
  converted: ReactProps,
  prop: string,
  listener: Listener | undefined,
  listeners: Listener[],
): void {
  if (!listener) return
  // React says that a server component cannot have one.
  if (inServerComponent()) return void (converted[prop] = listener.handler)
  listeners.push(listener)
  const handler = (listener.handler as { [HABIT]?: Listener['handler'] })[HABIT]
  const type = handler && FURTHER_EVENTS[listener.type]
  if (type) listeners.push({ ...listener, type, handler })
}

export function addListeners(converted: ReactProps, listeners: Listener[]): void {
  const relay = relayTo(() => listeners)
  const native = listeners.filter(({ type }) => {
    const props = reactPropsFor(type)
    if (props) converted[props[0]] = converted[props[1]] = relay
    return !props
  })
  // Ahead of the ref, which may focus the element.
  if (native.length) byHand(converted, listenTo(native), true)
}

/** Takes the props that `events` names as an author's handlers. `listeners` are those that the element has anyway. */
export function withListeners(
  props: ReactProps,
  events: Record<string, { type: string; capture: boolean }>,
  listeners: Listener[] = [],
): ReactProps {
  const converted: ReactProps = {}
  for (const prop in props) {
    const given = props[prop]
    if (!Object.hasOwn(events, prop)) converted[prop] = given
    else {
      if (development && process.env.NODE_ENV !== 'production')
        checkHandler({ prop }, given, optional.owner!)
      takeHandler(converted, prop, listenerFor(events[prop]!, given), listeners)
    }
  }
  addListeners(converted, listeners)
  return converted
}
