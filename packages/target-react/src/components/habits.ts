// What a React consumer expects of the handlers that they give.

import { FIELD, HABIT } from 'vdtree-rules'
import type { Props } from 'vdtree/target'
import { optional } from '../optional'

type Handler = (this: unknown, ...args: unknown[]) => unknown
type OnEdit = (restore: () => void) => void
type FieldElement = HTMLInputElement & { [FIELD]?: { restore(): void } }

/** Not `instanceof`, which fails for the events of another frame. */
function isNative(value: unknown): value is Event {
  return typeof (value as Event | undefined)?.composedPath === 'function'
}

/** The event stays the native one, and gains the members of React's. */
export function withReactMembers(event: Event): Event {
  if ('nativeEvent' in event) return event
  return Object.defineProperties(event, {
    nativeEvent: { value: event },
    persist: { value() {} },
    isDefaultPrevented: { value: () => event.defaultPrevented },
    isPropagationStopped: { value: () => event.cancelBubble },
  })
}

/** What each field showed after the last edit that was reported, until the `change` that follows it. */
const reported = new WeakMap<Element, string>()
const echoes = new WeakMap<Event, boolean>()

function stateOf(field: FieldElement): string {
  const { selectedOptions = [] } = field as Element as Partial<HTMLSelectElement>
  return [field.value, field.checked, ...[...selectedOptions].map(({ index }) => index)].join()
}

/** Whether a `change` only repeats an `input`. One that a test dispatches alone does not. */
function isEcho(event: Event): boolean {
  const field = event.target as FieldElement
  if (!echoes.has(event)) {
    const last = reported.get(field)
    echoes.set(event, last !== undefined && (event.isTrusted || last === stateOf(field)))
    reported.delete(field)
  }
  return echoes.get(event)!
}

/** Shows the value that the field was given, whatever has been typed. */
function restore(field: FieldElement): void {
  field[FIELD]?.restore()
  if (reported.has(field)) reported.set(field, stateOf(field))
}

/**
 * A consumer's handler, as it should behave wherever it lands: `onChange` hears each edit, and
 * `onFocus` and `onBlur` bubble. `onEdit` is told how to restore each field that `onChange` is called for.
 */
function withHabits(prop: string, handler: Handler, onEdit: OnEdit | undefined): Handler {
  const isChange = /^onChange(Capture)?$/.test(prop)
  const marked: Handler & { [HABIT]?: (event: Event) => void } = function (...args) {
    const [event] = args
    if (isNative(event)) {
      if (isChange && event.type === 'change' && isEcho(event)) return undefined
      const field = event.target as FieldElement | null
      if (isChange && field) onEdit?.(() => restore(field))
      withReactMembers(event)
    }
    return handler.apply(this, args)
  }
  if (isChange) {
    marked[HABIT] = (event) => {
      const field = event.target as FieldElement
      if (!/^(input|select|textarea)$/.test(field.localName)) return
      reported.set(field, stateOf(field))
      marked(event)
    }
  } else if (/^on(Focus|Blur)$/.test(prop))
    marked[HABIT] = (event) => void (event.target !== event.currentTarget && marked(event))
  return marked
}

function marker(onEdit?: OnEdit): (props: Props) => Props {
  // Cached for each handler, so that `memo` sees no change.
  let known: Record<string, WeakMap<object, Handler>> | undefined
  return (given) => {
    let props: Record<string, unknown> | undefined
    for (const prop in given) {
      const handler = given[prop]
      if (typeof handler !== 'function' || !/^on[A-Z]/.test(prop)) continue
      const all = ((known ??= {})[prop] ??= new WeakMap())
      let marked = all.get(handler)
      if (!marked) all.set(handler, (marked = withHabits(prop, handler as Handler, onEdit)))
      ;(props ??= { ...given })[prop] = marked
    }
    return props ?? given
  }
}

export function installHabits(): void {
  optional.marker = marker
}
