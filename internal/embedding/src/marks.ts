// The comments by which a browser finds what a server has printed. docs/formats.md specifies them.

import { unhidden } from 'vdtree/target'
import type { Range } from './range'

export const TREE_MARK = 'v:'
export const GUEST_MARK = 'g:'

/** A tree or a guest in a server's page. */
export interface Printed {
  id: string
  /** What the server has learnt by printing it, and a browser must know before it renders. */
  notes: string[]
  range: Range
}

export function marked(
  kind: string,
  id: string,
  html: string,
  notes: Iterable<string> = [],
): string {
  return `<!--${[kind + id, ...notes].join(' ')}-->${html}<!--/${kind}${id}-->`
}

/** What `start` opens, if it is a mark of this kind. */
export function printedAt(kind: string, start: ChildNode | null): Printed | undefined {
  if (start?.nodeType !== 8 || !start.nodeValue!.startsWith(kind)) return undefined
  const [id, ...notes] = start.nodeValue!.slice(kind.length).split(' ') as [string, ...string[]]
  for (let node = start.nextSibling; node; node = unhidden(node).nextSibling)
    if (node.nodeType === 8 && node.nodeValue === `/${kind}${id}`)
      return { id, notes, range: [start, node] }
  return undefined
}
