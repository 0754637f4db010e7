import { currentInstance } from '../render/current'
import { describe, fail } from '../errors'
import { TreeNode } from '../node/node'
import type { Child } from '../node/types'

/** Shows its children at the end of `to`, or of `document.body`. A server renders nothing for it. */
export function Portal(props: { to?: Element | DocumentFragment | null; children?: Child }): Child {
  const { to } = props
  if (to != null && !to.nodeType)
    fail(`a Portal goes to an element, not to ${describe(to)}`, currentInstance())
  return new TreeNode('portal', 'portal', { to }, props.children, undefined)
}
