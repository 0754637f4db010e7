// A host that places a tree's top-level elements itself leaves a comment in the place of each. The
// renderer inserts, moves and removes those comments, and patches the elements.

import { TWIN } from 'vdtree-rules'

export type Twinned = ChildNode & { [TWIN]?: ChildNode }

/** The node by which one of the renderer's has its place. */
export const placeOf = (node: Twinned): ChildNode => node[TWIN] ?? node

/** The element that a node stands for, or else the node. */
export function shownBy<N extends Twinned | null>(node: N): ChildNode | N {
  return (node?.nodeType === 8 && node[TWIN]) || node
}
