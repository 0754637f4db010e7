import { batch } from '../render/scheduler'
import type { Handler, Listener } from '../html/events'
import { FIELD } from '../keys'
import { LISTENERS, type Noted, type Subscription } from './notes'
import { unhidden } from './unhidden'

/** Adds a native listener. A host that delegates its own events can supply one that keeps DOM order. */
export type Listen = (
  element: Element,
  type: string,
  listener: (event: Event) => void,
  options: AddEventListenerOptions,
) => unknown

let rearranging = false

/**
 * Says whether the renderer is changing the page, and returns what was said before. A browser
 * fires blur and change when a focused element is moved or removed; the user did neither.
 */
export function setRearranging(value: boolean): boolean {
  const previous = rearranging
  rearranging = value
  return previous
}

/** Delivers an event: first to the bound field that it comes from, then to `handler`, as one batch. */
export function deliver(element: Noted, event: Event, handler: Handler | undefined): void {
  if (rearranging && /^(focus|blur|change)/.test(event.type)) return
  batch(() => {
    ;(event.target as Noted | null)?.[FIELD]?.handle(event)
    handler?.call(element, event)
  })
}

class NativeSubscription implements Subscription {
  handler: Handler | undefined = undefined
  once: boolean | undefined = false
  spent = false

  constructor(
    readonly type: string,
    readonly capture: boolean,
    readonly passive: boolean,
    readonly next: Subscription | undefined,
  ) {}

  handleEvent(event: Event): void {
    const { handler, spent } = this
    if (this.once && handler) this.spent = true
    deliver(event.currentTarget as Element, event, spent && this.once ? undefined : handler)
  }
}

/** The element's native listener of this kind, added if it has none yet. */
export function subscribe(
  element: Noted,
  kind: Omit<Listener, 'handler'>,
  listen?: Listen,
): Subscription {
  const { type, capture = false, passive = false } = kind
  for (let found = element[LISTENERS]; found; found = found.next) {
    if (found.type === type && found.capture === capture && found.passive === passive) return found
  }
  const added = (element[LISTENERS] = new NativeSubscription(
    type,
    capture,
    passive,
    element[LISTENERS],
  ))
  if (listen) listen(element, type, (event) => added.handleEvent(event), { capture, passive })
  // Reading an options object costs the browser more than the rest of the call.
  else unhidden(element).addEventListener(type, added, passive ? { capture, passive } : capture)
  return added
}

/** Puts one listener in the place of another. Either may be missing. */
export function setListener(
  element: Element,
  next: Listener | undefined,
  previous: Listener | undefined,
  listen?: Listen,
): void {
  const subscription = next && subscribe(element, next, listen)
  const old = previous && subscribe(element, previous, listen)
  if (old && old !== subscription) {
    old.handler = undefined
    old.spent = false
  }
  if (!subscription) return
  subscription.handler = next.handler
  subscription.once = next.once
}
