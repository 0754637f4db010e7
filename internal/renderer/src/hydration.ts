// What has happened to a server's element before its tree was hydrated.

import { listenerOf, type Props } from 'vdtree/target'
import { hasLastingEvents } from './lasting'

type Lasting = HTMLImageElement & HTMLMediaElement & HTMLDetailsElement

/** The `readyState` from which each of these has passed. */
const READY: Record<string, number> = {
  durationchange: 1,
  loadedmetadata: 1,
  loadeddata: 2,
  canplay: 3,
  canplaythrough: 4,
}

const isOpen = (element: Lasting): boolean => element.open ?? element.matches(':popover-open')

function hasPassed(type: string, element: Lasting, props: Props): boolean {
  if (type === 'toggle') return typeof props.open !== 'object' && isOpen(element) !== !!props.open
  if (element.localName === 'img') {
    const isDone = element.complete && !!(props.src || props.srcset || props.srcSet)
    // An SVG may have no size of its own.
    const isLoaded = element.naturalWidth > 0 || /\.svg\b|^data:image\/svg/.test(element.currentSrc)
    return isDone && type === (isLoaded ? 'load' : 'error')
  }
  if (type === 'play' || type === 'playing')
    return element.paused === false && (type === 'play' || element.readyState > 2)
  return type === 'error' ? !!element.error : element.readyState >= READY[type]!
}

/** Dispatches the events that an element's handlers have missed, unless the real ones turn out to be on their way. */
export function replayEvents(element: Element, props: Props): void {
  if (!hasLastingEvents(element.localName, props)) return
  for (const type of new Set(
    Object.keys(props).map((prop) => /^on./.test(prop) && listenerOf(prop, props[prop])?.type),
  )) {
    if (!type || !hasPassed(type, element as Lasting, props)) continue
    const timer = setTimeout(() => {
      const states =
        type === 'toggle' &&
        (isOpen(element as Lasting)
          ? { oldState: 'closed', newState: 'open' }
          : { oldState: 'open', newState: 'closed' })
      if (element.isConnected) element.dispatchEvent(Object.assign(new Event(type), states))
    })
    element.addEventListener(type, () => clearTimeout(timer), { once: true })
  }
}

/** Whether the browser or the user changes this attribute: by opening, resizing, or finding in the page. */
export function isTheirs(tag: string, attribute: string, props: Props): boolean {
  if (attribute === 'open') return tag === 'dialog' || tag === 'details'
  return attribute === 'style'
    ? tag === 'textarea'
    : attribute === 'hidden' && props.hidden === 'until-found'
}
