// The nodes between two marks.

import { unhidden } from 'vdtree/target'
import { longestIncreasing } from '../../../packages/target-dom/src/longest-increasing'

export type Range = [start: ChildNode, end: ChildNode]

/** Starts the text of the comment ahead of a guest that a server has printed. */
export const GUEST_MARK = 'g:'

export function between([start, end]: Range): ChildNode[] {
  const nodes: ChildNode[] = []
  for (let node = start.nextSibling; node && node !== end; node = unhidden(node).nextSibling)
    nodes.push(node)
  return nodes
}

export function firstElement([start, end]: Range): Element | undefined {
  for (let node = start.nextSibling; node && node !== end; node = node.nextSibling)
    if (unhidden(node).nodeType === 1) return node as Element
  return undefined
}

/** The range that a comment opens, up to the one with a slash ahead of the same first word. */
export function rangeFrom(start: Comment): Range | undefined {
  const closing = `/${start.data.split(' ')[0]}`
  for (let node = start.nextSibling; node; node = unhidden(node).nextSibling)
    if (node.nodeType === 8 && node.nodeValue === closing) return [start, node]
  return undefined
}

/** Puts `nodes` in order ahead of `end`, with the fewest moves. Of `present`, which are there now, the others go. */
export function arrange(nodes: ChildNode[], present: ChildNode[], end: ChildNode): void {
  const places = new Map(present.map((node, index) => [node, index]))
  const staying = new Set(
    longestIncreasing(Int32Array.from(nodes, (node) => places.get(node) ?? -1)),
  )
  for (const node of nodes) places.delete(node)
  for (const node of places.keys()) unhidden(node).remove()
  const parent = unhidden(end.parentNode!)
  nodes.reduceRight(
    (next, node, index) => (staying.has(index) || parent.insertBefore(node, next), node),
    end,
  )
}
