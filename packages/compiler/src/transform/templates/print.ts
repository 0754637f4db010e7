// A template as code, in the form that `runtime/compiled.ts` reads.

import { pieceOf, type Piece } from '../rewrite'
import type { Attribute, Element } from './element'

export interface Printed {
  code: string
  /** In the order in which JSX evaluates them. */
  holes: Piece[][]
  isStyled: boolean
}

const quote = JSON.stringify

/** `imported` gives the local name of one of the run time's exports. */
export function printTemplate(root: Element, imported: (name: string) => string): Printed {
  const holes: Piece[][] = []
  let isStyled = false

  function printAttribute({
    rule: { prop, name, kind },
    value,
    text,
    react,
    event,
    ends,
  }: Attribute): string {
    const members = [`name: ${quote(name)}`]
    if (prop !== name) members.push(`prop: ${quote(prop)}`)
    // For a library on top of one from an earlier release, whose run time shows templates in React.
    if (react !== (name === 'class' ? 'className' : name)) members.push(`react: ${quote(react)}`)
    if (event) members.push(`type: ${quote(event.type)}${event.capture ? ', capture: true' : ''}`)
    if (text === undefined) {
      const writer = prop === 'ref' ? prop : kind
      members.push(
        `hole: ${holes.push(ends ? ['`${', pieceOf(value), '}`'] : [pieceOf(value)]) - 1}`,
        `as: ${imported(`as${writer[0]!.toUpperCase()}${writer.slice(1)}`)}`,
      )
      if (ends) members.push(`ends: ${quote(ends)}`)
      isStyled ||= kind === 'style'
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
        ? holes.push([pieceOf(child.hole)]) - 1
        : `\n${indent}${printElement(child, `${indent}  `)}`
    })
    if (inner.length || order) parts.push(`[${inner.join(', ').replaceAll(' \n', '\n')}]`)
    if (order) parts.push(quote(order))
    return `[${parts.join(', ')}]`
  }

  const code = printElement(root, '    ')
  return { code, holes, isStyled }
}
