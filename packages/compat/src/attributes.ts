// The props of one of React's elements, as vdtree's.
import { raw } from 'vdtree'
import { HABIT } from 'vdtree-rules'
import { fail, listenerOf } from 'vdtree/target'
import type { Props } from './elements'
import { hear } from './events/dispatch'
import { CAPTURE, type Handler, type Spot } from './events/spot'

const NOT_SHOWN = /^(children|ref|suppress\w+Warning)$/
/** React turns an object in any other prop into text. */
const TAKES_OBJECT = /^(style|dangerouslySetInnerHTML|(defaultV|v)alue|src)$/

/** As a field's `onchange`, it makes a form reset keep the value that the field has been given. */
const CONTROLLED = /* @__PURE__ */ Object.assign(() => {}, { [HABIT]: true })

/** Puts the handlers of DOM events into `spot`, and returns the other props. With `keepsValues`, none becomes text. */
export function splitProps(given: Props, spot: Spot, keepsValues: boolean | undefined): Props {
  const props: Props = {}
  spot.handlers = {}
  for (const name in given) {
    const value = given[name]
    if (value == null || NOT_SHOWN.test(name)) continue
    const listener = /^on[A-Z]/.test(name) && listenerOf(name, value)
    if (listener && !/[A-Z]/.test(listener.type)) {
      spot.handlers[listener.type + (listener.capture ? CAPTURE : '')] = value as Handler
      hear(listener.type)
    } else if (name === 'srcDoc') props[name] = raw(`${value}`)
    else if (keepsValues || Object(value) !== value || TAKES_OBJECT.test(name)) props[name] = value
    else if (typeof value !== 'function') props[name] = `${value}`
    else if (/^(formA|a)ction$/.test(name))
      fail(`a function as ${name} works only in React. Use onSubmit`)
  }
  return props
}

export function controlField(props: Props): void {
  if ((props.value ?? props.checked) == null) return
  props.onchange = CONTROLLED
  hear('change')
}
