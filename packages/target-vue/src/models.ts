import { installBinding, installBindingWith, type Link } from 'vdtree-border'
import { SPREAD } from 'vdtree-rules'
import type { Props } from 'vdtree/target'
import type { VueBorder } from './border'
import { optional } from './optional'

interface Modifiers {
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
function linkOf(emit: (value: unknown) => void, { lazy, number, trim }: Modifiers = {}): Link {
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
function landOnBox(props: Record<PropertyKey, unknown>): void {
  const { value: model } = props
  const land = props[SPREAD] as ((props: Props) => Props) | undefined
  props[SPREAD] = ({ [SPREAD]: _, ...given }: Record<PropertyKey, unknown>) => {
    const { value, ...others } = land ? land(given) : given
    const isBox = value === model && /^(checkbox|radio)$/.test(`${others.type}`)
    return { ...others, [isBox ? 'checked' : 'value']: value }
  }
}

function readModels(vue: VueBorder, given: Record<string, unknown>): typeof landOnBox | undefined {
  // Beside a `value`, it can only be that of a box in a group.
  const plain =
    vue.description.model ?? ('value' in given && vue.description.rest ? 'checked' : 'value')
  const hasPlain = 'onUpdate:modelValue' in given
  vue.bound = []
  for (const key of Object.keys(given).filter((key) => key.startsWith('onUpdate:'))) {
    const argument = key.slice(9)
    const isPlain = argument === 'modelValue'
    const name = isPlain ? plain : (vue.border.declared(argument) ?? argument)
    const modifiers = `${isPlain ? 'model' : argument}Modifiers`
    const emit = (value: unknown): void => vue.context.emit(`update:${argument}`, value)
    if (!vue.links.has(name)) vue.links.set(name, linkOf(emit, given[modifiers] as Modifiers))
    vue.links.get(name)!.isControlled = argument in given
    vue.bound.push(name)
    delete given[key]
    delete given[modifiers]
  }
  if ('modelValue' in given) given[plain] = given.modelValue
  delete given.modelValue
  return hasPlain && vue.bound.includes('value') && !vue.description.names?.includes('value')
    ? landOnBox
    : undefined
}

export function installModelsWith(plain: Parameters<typeof installBindingWith>[0]): void {
  installBindingWith(plain)
  optional.readModels = readModels
}

export function installModels(): void {
  installBinding()
  optional.readModels = readModels
}
