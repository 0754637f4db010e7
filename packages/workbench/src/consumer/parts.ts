// A test's or an example's JSX, read as the markup of a consumer's page. Each host writes these parts in its own terms.

import { camel, faces, type Face } from 'virtual:vdtree-built/faces'
import { h, isBinding, type Binding } from 'vdtree'
import { attributeValue, identityOf, isNode, itemsOf, ruleOf } from 'vdtree/target'
import type { ComponentTag, ElementNode, Props } from 'vdtree/target'
import { later, workFor } from './own'

type Callback = (...args: unknown[]) => unknown

export interface Text {
  kind: 'text'
  key: string
  text: string
}

/** An element of the host's. */
export interface Element {
  kind: 'element'
  key: string
  tag: string
  attributes: Record<string, string>
  onclick: Callback | undefined
  content: unknown
}

/** A component of the library's, with its props sorted by how a consumer writes them. */
export interface Use {
  kind: 'use'
  key: string
  face: Face
  /** Its place in each host's list of components. */
  index: number
  values: Record<string, unknown>
  events: Record<string, Callback>
  bindings: Record<string, Binding<unknown>>
  contents: Record<string, unknown>
  slots: Record<string, Callback>
  components: Record<string, ComponentTag>
  ref: unknown
}

export type Part = Text | Element | Use

/** The elements and attributes that mean the same in every host's markup. Any other is left to vdtree. */
const PLAIN_TAG =
  /^(a|article|aside|b|button|code|div|em|footer|form|h[1-6]|header|i|label|li|main|nav|ol|p|section|small|span|strong|u|ul)$/
const PLAIN_PROP = /^(children|class(Name)?|href|id|lang|name|role|title|type|(aria|data)-.*)$/

const indexes = new Map(faces.map(({ component }, index) => [component, index] as const).reverse())
export const RUNNER = faces.findIndex(({ title }) => title.endsWith('WorkbenchRunner'))

/** The name of a prop in camel case, as in React: `onKeyDown`, `className`. */
export const inCamelCase = (name: string): string =>
  name === 'class' ? 'className' : (camel.get(name.toLowerCase()) ?? name)

/** The name of a prop as HTML has it: `onkeydown`, `class`. */
export const asInHtml = (name: string): string =>
  name === 'className' ? 'class' : camel.has(name.toLowerCase()) ? name.toLowerCase() : name

export const changeOf = (name: string): string =>
  `on${name[0]!.toUpperCase()}${name.slice(1)}Change`

/** What a host passes for a component in a prop: its export if it is the library's, or else what `convert` makes of it, once. */
export function hostComponents(
  exports: unknown[],
  convert: (tag: never) => unknown,
): (tag: ComponentTag) => unknown {
  const made = new WeakMap<ComponentTag, unknown>()
  return (tag) =>
    exports[indexes.get(tag)!] ?? made.get(tag) ?? made.set(tag, convert(tag as never)).get(tag)!
}

export function setRef(ref: unknown, value: unknown): void {
  if (typeof ref === 'function') ref(value)
  else if (ref) Object.assign(ref, { current: value })
}

function useOf(index: number, props: Props, key: string): Use {
  const face = faces[index]!
  const use: Use = {
    kind: 'use',
    key,
    face,
    index,
    values: {},
    events: {},
    bindings: {},
    contents: {},
    slots: {},
    components: {},
    ref: undefined,
  }
  for (const [name, value] of Object.entries(props)) {
    const [kind, isFunction] = [face.kinds[name], typeof value === 'function']
    // A text is written as an attribute.
    const isText = typeof value === 'string' || typeof value === 'number'
    if (name === 'ref') use.ref = value
    else if (kind === 'bound' && isBinding(value)) use.bindings[name] = value
    else if (kind === 'component' && isFunction) use.components[name] = value as ComponentTag
    else if (kind === 'slot' && isFunction) use.slots[name] = later(value as Callback)
    else if (name === 'children' || (/content|slot/.test(kind!) && !isText))
      use.contents[name] = value
    else if (isFunction && (kind === 'event' || (!kind && /^on./.test(name))))
      use.events[name] = value as Callback
    else use.values[name] = value
  }
  return use
}

function elementOf({ tag, props, content }: ElementNode, key: string): Element | undefined {
  const { onclick, onClick, ...others } = props
  const handler = onclick ?? onClick
  const isPlain = PLAIN_TAG.test(tag) && Object.keys(others).every((name) => PLAIN_PROP.test(name))
  if (!isPlain || (handler && typeof handler !== 'function')) return undefined
  const attributes = Object.entries(others).flatMap(([prop, value]) => {
    const rule = ruleOf(prop, undefined!)
    const text = attributeValue(rule, value, undefined!)
    return text === null ? [] : [[rule.name, text]]
  })
  return {
    kind: 'element',
    key,
    tag,
    attributes: Object.fromEntries(attributes),
    onclick: handler as Callback,
    content,
  }
}

const numbers = new Map<unknown, number>()

function partsAt(child: unknown, place: string): Part[] {
  if (child == null || typeof child === 'boolean' || child === '') return []
  if (Object(child) !== child) return [{ kind: 'text', key: place, text: `${child}` }]
  if (typeof child === 'function' && 'source' in child) child = h(child as never)
  const node = isNode(child) ? child : undefined
  if (node?.kind === 'fragment') return listAt(node.content, place)
  if (itemsOf(child)) return listAt(child, place)
  // Another tag at the same place starts afresh.
  const identity = node && identityOf(node)
  if (!numbers.has(identity)) numbers.set(identity, numbers.size)
  const key = `${place} ${numbers.get(identity)}`
  const index = indexes.get(node?.tag)
  if (index !== undefined) return [useOf(index, node!.props, key)]
  const element = node?.kind === 'element' && elementOf(node, key)
  if (element) return [element]
  const use = useOf(RUNNER, { work: workFor(child) }, `${key} own`)
  return [{ ...use, slots: { show: (scope) => (scope as { tree: unknown }).tree } }]
}

function listAt(content: unknown, place: string): Part[] {
  const seen = new Set<string>()
  return (itemsOf(content) ?? [content]).flatMap((child, at) => {
    const key = isNode(child) && child.key !== undefined && JSON.stringify(child.key)
    const isNew = key && seen.size < seen.add(key).size
    return partsAt(child, `${place}/${isNew ? `key ${key}` : at}`)
  })
}

/** The top level of some JSX, with texts in a row joined, as a template has them. */
export function partsOf(content: unknown): Part[] {
  const parts: Part[] = []
  for (const part of listAt(content, '')) {
    const last = parts.at(-1)
    if (part.kind === 'text' && last?.kind === 'text') last.text += part.text
    else parts.push(part)
  }
  return parts
}

/** The contents of a use that show something. A consumer would leave the others out. */
export function filled({ contents }: Use): [name: string, content: unknown][] {
  return Object.entries(contents).filter(([, content]) => partsOf(content).length)
}
