// React's code gets a value and a callback, never a binding.
import { isBinding, type Binding } from 'vdtree'
import { callbackOf } from 'vdtree-border'
import { isChosen } from 'vdtree/target'
import type { Props } from '../elements'
import type { Synthetic } from '../events/synthetic'

type Callback = (...args: unknown[]) => unknown

/** What the user has entered in a field, in the form of the value that it replaces. */
function entered(field: HTMLInputElement, name: string, before: unknown): unknown {
  const { type, value, checked } = field
  if (type === 'select-multiple')
    return [...(field as Element as HTMLSelectElement).selectedOptions].map((one) => one.value)
  if (name !== 'checked')
    return /^(number|range)$/.test(type) && typeof before !== 'string'
      ? value
        ? +value
        : null
      : value
  if (!Array.isArray(before)) return type === 'radio' ? value : checked
  return checked ? [...before, value] : before.filter((item) => `${item}` !== value)
}

/** Makes the callback `name` call `send` with each new value of `prop` too. */
function listen(props: Props, name: string, prop: string, send: Callback): void {
  const [own, before] = [props[name] as Callback | undefined, props[prop]]
  props[name] = (...args: unknown[]) => {
    const event = args[0] as Synthetic | undefined
    send(
      event?.nativeEvent
        ? entered(event.nativeEvent.target as HTMLInputElement, prop, before)
        : event,
    )
    return own?.(...args)
  }
}

/** `own` names the callback of each prop that can be bound. One that `isField` takes a native field's props too. */
export function unbind(
  props: Props,
  own: Record<string, string>,
  isField: unknown,
  isValueAlone: unknown,
): void {
  const changes: Record<string, string | undefined> = {
    ...(!!isField && { value: 'onChange', checked: 'onChange' }),
    ...own,
  }
  for (const [prop, name] of Object.entries(changes)) {
    const usual = callbackOf(prop)
    const send = props[usual] as Callback | undefined
    if (name === usual && !isValueAlone) continue
    delete props[usual]
    if (send) listen(props, name!, prop, send)
  }
  for (const prop of Object.keys(changes)) {
    if (!isBinding(props[prop])) continue
    const binding = props[prop] as Binding<unknown>
    const value = (props[prop] = binding.get())
    listen(props, changes[prop]!, prop, binding.set)
    if (own[prop]) continue
    const isInGroup = props.type === 'radio' || Array.isArray(value)
    props[prop] =
      prop === 'value' ? (value ?? '') : isInGroup ? isChosen(value, props.value) : !!value
  }
}
