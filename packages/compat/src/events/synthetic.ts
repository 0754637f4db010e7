export interface Synthetic {
  nativeEvent: Event
  currentTarget: Element | null
  isPropagationStopped(): boolean
}

/** Constants, and the members that React leaves out because reading them forces a layout. */
const SKIPPED = /^([A-Z]|layer|offset)/

/** React's event. Its members are its own, since libraries copy it with a spread. */
export function createEvent(native: Event, type: string, target: EventTarget): Synthetic {
  const members: Record<string, unknown> = {}
  let [isStopped, isPrevented] = [false, false]
  // Libraries prevent events that cannot be cancelled too, to tell each other not to act.
  const isDefaultPrevented = (): boolean => isPrevented || native.defaultPrevented
  for (const name in native) {
    const value: unknown = SKIPPED.test(name) ? undefined : Reflect.get(native, name)
    if (value !== undefined)
      members[name] = typeof value === 'function' ? value.bind(native) : value
  }
  const event = {
    ...members,
    type,
    target,
    nativeEvent: native,
    currentTarget: null,
    get defaultPrevented() {
      return isDefaultPrevented()
    },
    isDefaultPrevented,
    preventDefault: () => ((isPrevented = true), native.preventDefault()),
    isPropagationStopped: () => isStopped,
    stopPropagation: () => ((isStopped = true), native.stopPropagation()),
    persist() {},
  }
  return event
}
