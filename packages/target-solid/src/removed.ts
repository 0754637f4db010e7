// Solid 1 may name a node of its old list as the place for another, and would throw if the tree has removed it.

/** The old list of each such node. */
const lists = new WeakMap<Node, ChildNode[]>()

/** The node itself, or the next of its list that is still there. */
function placeOf(parent: Node, node: Node | null): Node | null {
  const list = node && node.parentNode !== parent && lists.get(node)
  if (!list) return node
  return (
    list.slice(list.indexOf(node as ChildNode)).find((next) => next.parentNode === parent) ?? null
  )
}

const TOLERANT = {
  insertBefore(this: Node, node: Node, before: Node | null): Node {
    return Node.prototype.insertBefore.call(this, node, placeOf(this, before))
  },
  replaceChild(this: Node, node: Node, old: Node): Node {
    if (placeOf(this, old) === old) return Node.prototype.replaceChild.call(this, node, old)
    this.insertBefore(node, old)
    return old
  },
}

/** `list` is what Solid has been given. Those of it that are not beside `end` have gone. */
export function allowRemoved(list: ChildNode[], end: ChildNode): void {
  const gone = list.filter((node) => node.parentNode !== end.parentNode)
  if (!gone.length) return
  const whole = [...list, end]
  for (const node of gone) lists.set(node, whole)
  Object.assign(end.parentNode!, TOLERANT)
}
