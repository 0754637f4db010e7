// Svelte hydrates by walking from one sibling to the next, and a snippet's nodes lie anywhere in the tree.

import { createRawSnippet } from 'svelte'

let passed: Node

/** While hydrating, a raw snippet takes the node that Svelte is at, and goes on to the next. */
const step = /* @__PURE__ */ createRawSnippet(() => ({
  render: () => '',
  setup: (node) => void (passed = node),
})) as unknown as (anchor: Node) => void

/** Takes Svelte from the comment that it is at to another node, by putting that comment ahead of it for one step. */
export function jump(from: ChildNode, to: ChildNode): void {
  const mark = new Text()
  from.before(mark)
  to.before(from)
  step(from)
  mark.replaceWith(from)
  // A snippet that has failed leaves it elsewhere.
  if (passed !== from) jump(passed.nextSibling!, to)
}
