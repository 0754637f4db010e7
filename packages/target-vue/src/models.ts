import { SPREAD, type Link } from 'vdtree-border'
import type { Props } from 'vdtree/target'

export interface Modifiers {
  lazy?: boolean
  number?: boolean
  trim?: boolean
}

/** The latest write that waits for each field's `change`. */
const waiting = new WeakMap<EventTarget, () => void>()

/** Runs `send` now, or if the user is typing, when they have finished. */
function lazily(send: () => void): void {
  const { event } = globalThis as { event?: Event }
  const field = event?.type === 'input' && event.composedPath()[0]
  if (!field) return send()
  if (!waiting.has(field)) {
    const finish = (): void => (waiting.get(field)!(), void waiting.delete(field))
    field.addEventListener('change', finish, { once: true })
  }
  waiting.set(field, send)
}

/** One `v-model`. Vue's `emit` applies `.trim` and `.number` itself. */
export function linkOf(
  emit: (value: unknown) => void,
  { lazy, number, trim }: Modifiers = {},
): Link {
  let isUnsent = false
  return {
    send(value) {
      isUnsent = true
      const send = (): void => ((isUnsent = false), emit(value))
      if (lazy) lazily(send)
      else send()
    },
    // As in Vue's own fields, a space or a decimal point stays while it is being typed.
    agrees: (shown, given) =>
      (isUnsent && !!lazy) ||
      (typeof shown === 'string' &&
        ((!!trim && shown.trim() === given) || (!!number && parseFloat(shown) === given))),
  }
}

/** A plain `v-model` that reaches a checkbox or a radio in the rest props belongs to `checked`. */
export function landOnBox(props: Record<PropertyKey, unknown>): void {
  const { value: model } = props
  const land = props[SPREAD] as ((props: Props) => Props) | undefined
  props[SPREAD] = ({ [SPREAD]: _, ...given }: Record<PropertyKey, unknown>) => {
    const { value, ...others } = land ? land(given) : given
    const isBox = value === model && /^(checkbox|radio)$/.test(`${others.type}`)
    return { ...others, [isBox ? 'checked' : 'value']: value }
  }
}
