import type { SyntheticEvent } from 'react'
import { listenerFor } from 'vdtree-rules'
import { checkHandler, development, type Listener } from 'vdtree/target'
import { inServerComponent } from '../environment'
import { optional } from '../optional'
import type { ReactProps } from './content'

const spent = /* @__PURE__ */ new WeakMap<Element, Set<string>>()

/** Whether a `once` listener has run before. Asking counts as running it. */
function isSpent(element: Element, { type, capture }: Listener): boolean {
  const used = spent.get(element) ?? new Set()
  spent.set(element, used)
  return used.size === used.add(type + capture).size
}

/** Calls a handler as a native listener on `element` would be called. */
export function callAsNative(element: Element, event: Event, listener: Listener): void {
  if (listener.once && isSpent(element, listener)) return
  const overrides: PropertyDescriptorMap = { currentTarget: { value: element, configurable: true } }
  if (listener.passive) overrides.preventDefault = { value() {}, configurable: true }
  Object.defineProperties(event, overrides)
  try {
    if (optional.deliver) optional.deliver(element, event, listener.handler)
    else listener.handler.call(element, event)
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
    const capturing = event.eventPhase === 1
    // An event that does not bubble never reaches React's root again, so its target is served now.
    const phases =
      capturing && !event.bubbles && event.target === element ? [true, false] : [capturing]
    for (const capture of phases) {
      for (const listener of listenersOf()) {
        if (listener?.type === event.type && listener.capture === capture)
          callAsNative(element, event, listener)
      }
    }
    if (event.cancelBubble) synthetic.stopPropagation()
  }
}

/** Takes a prop as an author's handler, for an event that React delivers as the DOM does. */
export function withHandler(
  props: ReactProps,
  prop: string,
  inCapture: string,
  type: string,
  capture = false,
): ReactProps {
  const given = props[prop]
  if (development && process.env.NODE_ENV !== 'production')
    checkHandler({ prop: prop.toLowerCase() }, given, optional.owner!)
  props[prop] = props[inCapture] =
    given && !inServerComponent()
      ? relayTo(() => [listenerFor({ type, capture }, given)])
      : undefined
  return props
}
