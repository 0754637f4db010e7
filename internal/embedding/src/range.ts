// The nodes between two marks.

import { unhidden } from 'vdtree/target'
import { longestIncreasing, shownBy } from 'vdtree-renderer'

export type Range = [start: ChildNode, end: ChildNode]

export function between([start, end]: Range): ChildNode[] {
  const nodes: ChildNode[] = []
  for (let node = start.nextSibling; node && node !== end; node = unhidden(node).nextSibling)
    nodes.push(node)
  return nodes
}

export function firstElement([start, end]: Range): Element | undefined {
  for (let node = start.nextSibling; node && node !== end; node = node.nextSibling)
    if (unhidden(shownBy(node)).nodeType === 1) return shownBy(node) as Element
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
