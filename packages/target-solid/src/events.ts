// Solid hears most events at the top of the page, and so after a tree's listeners, or never if one stops the event.

import type { Listen } from 'vdtree/target'
import { unhidden } from 'vdtree/target'
import { isTwo } from './version'

const DELEGATED =
  'beforeinput click dblclick contextmenu focusin focusout input keydown keyup mousedown mousemove mouseout mouseover mouseup pointerdown pointermove pointerout pointerover pointerup touchend touchmove touchstart'.split(
    ' ',
  )

type Delegating = Record<string, unknown> & { disabled?: boolean }

/** Hides a handler from Solid for as long as the event is under way. */
function hide(node: Delegating, key: string, event: Event): void {
  let handler = node[key]
  Object.defineProperty(node, key, {
    configurable: true,
    get: () => (event.eventPhase ? undefined : handler),
    set: (next) => (handler = next),
  })
}

/** Solid 1 leaves its own `currentTarget` on an event. */
const restore = (event: Event): boolean => Reflect.deleteProperty(event, 'currentTarget')

/** Runs the handlers that Solid has delegated, from the target up to the listener's element. False if one further in has stopped the event. */
function runDelegated(event: Event): boolean {
  const key = `${isTwo() ? '_$$' : '$$'}${event.type}`
  const { currentTarget } = event
  if (!isTwo()) addEventListener(event.type, restore, { once: true })
  for (const target of event.composedPath()) {
    const node = target as unknown as Delegating
    const handler = node[key]
    if (typeof handler === 'function' && !node.disabled) {
      const data = node[`${key}Data`]
      hide(node, key, event)
      Object.defineProperty(event, 'currentTarget', { configurable: true, value: node })
      try {
        handler.apply(node, data === undefined ? [event] : [data, event])
      } catch (error) {
        reportError(error)
      }
      restore(event)
      if (event.cancelBubble && target !== currentTarget)
        return (event.stopImmediatePropagation(), false)
    }
    if (target === currentTarget) break
  }
  return true
}

export const listen: Listen = (element, type, listener, options) =>
  unhidden(element).addEventListener(
    type,
    options.capture || !DELEGATED.includes(type)
      ? listener
      : (event) => runDelegated(event) && listener(event),
    options,
  )

function runUnheard(event: Event): void {
  if (!('_$SOLID_EVENT_OWNER' in event)) runDelegated(event)
}

let isListening = false

/** Solid 2 listens on the app's container, which a portal may be outside. */
export function hearPortals(): void {
  if (isListening || !isTwo()) return
  isListening = true
  for (const type of DELEGATED) document.addEventListener(type, runUnheard)
}
