// For a string of its own, Solid may take whatever text node was at that index of a list, and tells
// one by its `nodeType`. So ours pass for comments: an empty one always, the others while Solid inserts.

import { getOwner } from 'solid-js'
import { afterInsertion, createRootIn } from './version'

let isInserting = false

const NODE_TYPE = {
  configurable: true,
  get(this: Text): number {
    return this.data && !isInserting ? 3 : 8
  },
}

export function guardTexts(nodes: ChildNode[]): void {
  for (const node of nodes)
    if (node instanceof Text) Object.defineProperty(node, 'nodeType', NODE_TYPE)
}

/** Solid has read a component's nodes again, and is about to insert them. */
export function beforeInsertion(nodes: ChildNode[]): void {
  if (isInserting || !getOwner() || !nodes.some((node) => node instanceof Text && node.data)) return
  isInserting = true
  const stop = createRootIn(getOwner(), (stop) => {
    afterInsertion(
      () => {},
      () => (isInserting = false),
    )
    return stop
  })
  queueMicrotask(() => ((isInserting = false), stop()))
}
