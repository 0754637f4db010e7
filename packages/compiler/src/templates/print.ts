// A template as code, in the form that `runtime/compiled.ts` reads.

import type { Attribute, Element } from './element'
import type { Value } from './source'

/** What a template asks of React's target beyond the lean path. */
export type ReactNeed = 'delicate' | 'events' | 'general'

export interface Printed {
  code: string
  /** In the order in which JSX evaluates them. */
  holes: Value[]
  needs: Set<ReactNeed>
}

const quote = JSON.stringify

/** `imported` gives the local name of one of the run time's exports. */
export function printTemplate(root: Element, imported: (name: string) => string): Printed {
  const holes: Value[] = []
  const needs = new Set<ReactNeed>()

  function printAttribute({
    rule: { prop, name, kind },
    value,
    text,
    react,
    event,
  }: Attribute): string {
    const members = [`name: ${quote(name)}`]
    if (prop !== name) members.push(`prop: ${quote(prop)}`)
    if (react !== (name === 'class' ? 'className' : name)) members.push(`react: ${quote(react)}`)
    if (!react) needs.add('general')
    else if (event) needs.add('events')
    if (event) members.push(`type: ${quote(event.type)}${event.capture ? ', capture: true' : ''}`)
    if (text === undefined) {
      members.push(
        `hole: ${holes.push(value) - 1}`,
        `as: ${imported(`as${kind[0]!.toUpperCase()}${kind.slice(1)}`)}`,
      )
      if (kind === 'style' || (kind === 'url' && name !== 'href')) needs.add('delicate')
    } else {
      const { fixed } = value as { fixed: unknown }
      if (text !== true) members.push(`text: ${quote(text)}`)
      else if (kind !== 'boolean') members.push(`kind: ${quote(kind)}`)
      if (fixed !== text) members.push(`value: ${quote(fixed)}`)
    }
    return `{ ${members.join(', ')} }`
  }

  function printElement({ tag, attributes, children, order }: Element, indent: string): string {
    const parts = [quote(tag), `[${attributes.map(printAttribute).join(', ')}]`]
    const inner = children.map((child) => {
      if (typeof child === 'string') return quote(child)
      return 'hole' in child
        ? holes.push(child.hole) - 1
        : `\n${indent}${printElement(child, `${indent}  `)}`
    })
    if (inner.length || order) parts.push(`[${inner.join(', ').replaceAll(' \n', '\n')}]`)
    if (order) parts.push(quote(order))
    return `[${parts.join(', ')}]`
  }

  return { code: printElement(root, '    '), holes, needs }
}
