// A React component as one of vdtree's, which takes the props that a host's border gives.
import { mapAt } from 'vdtree-border'
import { styleAs } from 'vdtree-renderer'
import { classText, landed } from 'vdtree-rules'
import { listenerOf, type ComponentTag } from 'vdtree/target'
import { toTree } from '../convert'
import { jsx, type Element, type Props } from '../elements'
import { unbind } from './bindings'
import { TO_ELEMENT, toReact, toType, type Host } from './content'
import { withNativeEvent } from './handlers'
import { reactName } from './names'

type Callback = (...args: unknown[]) => unknown

/** What the compiler has read from a component's types. A path is as in the border's `Description`. */
export interface Face {
  name: string
  /** Its own props, which keep their names. */
  names?: string[]
  contents?: string[]
  slots?: string[]
  components?: string[]
  /** The callback of each prop that can be bound. */
  changes?: Record<string, string>
  /** The slots that are a function only if they have a list to be called for, each with the prop of that list. */
  lists?: Record<string, string>
  isField?: boolean
  /** The slots that take text too. */
  texts?: string[]
}

function renamed(given: Props, { names = [] }: Face): Props {
  const props: Props = {}
  for (const [written, value] of Object.entries(landed(given))) {
    const name = names.includes(written) ? written : reactName(written)
    const listener = /^on[A-Z]/.test(name) && listenerOf(name, value)
    if (listener)
      props[listener.capture ? name.replace(/(?<!Capture)$/, 'Capture') : name] = withNativeEvent(
        listener.handler as Callback,
      )
    else if (typeof value === 'function') props[name] = value
    else if (name === 'className') props[name] = classText(value) || undefined
    else props[name] = name === 'style' && value ? styleAs('object', value) : value
  }
  return props
}

function toProps(given: Props, face: Face, host: Host): Props {
  const { contents = [], slots = [], components = [], changes = {}, lists = {}, texts = [] } = face
  let props = renamed(given, face)
  unbind(props, changes, face.isField, host.hasEvents)
  const isTyped = [...contents, ...slots].includes('children')
  for (const path of isTyped ? contents : [...contents, 'children'])
    props = mapAt(props, path, (content) => host.textOf?.(content) ?? toReact(content, host))
  for (const path of slots)
    props = mapAt(props, path, (slot) => {
      if (typeof slot !== 'function') return toReact(slot, host)
      const render: Callback = (...args) => toReact(slot(...args), host)
      if (lists[path] && !props[lists[path]]) return render({})
      return (texts.includes(path) && host.textOf?.(slot)) || render
    })
  for (const path of components) props = mapAt(props, path, (component) => toType(component, host))
  return props
}

export function fromReact(type: unknown, face: Face, host: Host = {}): ComponentTag {
  const toElement = (given: Props, key?: unknown): Element =>
    jsx(type, toProps(given, face, host), key)
  return Object.assign((given: Props) => (host.onRender?.(), toTree(toElement(given))), {
    displayName: face.name,
    [TO_ELEMENT]: toElement,
  })
}
