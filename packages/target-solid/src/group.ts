// Solid holds a component's top-level nodes in a list of its own, by which it moves and removes them.

import { runWithOwner } from 'solid-js'
import { arrange } from 'vdtree-border'
import { queueRender, unhidden } from 'vdtree/target'
import { createTrigger } from './version'

const hasParent = (node: ChildNode): boolean => !!unhidden(node).parentNode
const free = (node: ChildNode): void => void Reflect.deleteProperty(node, 'remove')

const rendered = new Set<Group>()

/** In one batch, since Solid may read several groups at once, and must find each as it is. */
function checkRendered(): void {
  const groups = [...rendered]
  rendered.clear()
  runWithOwner(null, () => groups.forEach((group) => group.check()))
}

export class Group {
  /** The tree's top-level nodes at this moment. It is missing until the first render is done. */
  private live: (() => ChildNode[]) | undefined
  /** Those that Solid has been given. */
  private nodes: ChildNode[] = []
  private readonly aside: ChildNode[] = []
  /** The nodes that hydration has added, and Solid does not know yet, each with the node after it. The last is first. */
  private added: [node: ChildNode, next: ChildNode][] = []
  private focused: Element | null = null
  /** Solid has yet to finish with a new list. */
  isChanging = false
  readonly changed = createTrigger()

  /** `end` stays, so that Solid finds the place when all the others have gone. */
  constructor(readonly end: ChildNode) {}

  /** Solid is given `printed` at first, if that is there. */
  start(live: () => ChildNode[], printed: ChildNode[] | undefined): void {
    const nodes = live()
    this.live = live
    this.nodes = printed ?? nodes
    const known = new Set(this.nodes)
    nodes.forEach((node, index) => {
      if (!known.has(node)) this.added.push([node, nodes[index + 1] ?? this.end])
    })
    this.added.reverse()
  }

  /** The tree has removed its nodes. Solid removes them too, by its own list, and needs them where they were. */
  stop(): void {
    this.live = undefined
    this.end.before(...this.nodes)
  }

  read(): ChildNode[] {
    this.changed.read()
    return [...this.nodes, this.end]
  }

  /** Nodes that Solid has taken out of the page need a parent, to be changed. */
  gather(): void {
    if (!hasParent(this.end)) new DocumentFragment().append(...this.nodes, this.end)
    // Where a boundary hydrates late, Solid removes what is not in its list.
    for (const [node, next] of this.added.splice(0))
      if (!hasParent(node)) unhidden(next).before(node)
  }

  /** Checks once all the renders of this flush are done, and ahead of its effects. */
  beforeRender(): void {
    this.gather()
    if (!this.live) return
    if (!rendered.size) queueRender({ depth: Infinity, rerender: checkRendered })
    rendered.add(this)
  }

  /** Tells Solid, if the nodes are no longer those that it has. */
  check(): void {
    if (!this.live || !hasParent(this.end)) return
    const nodes = this.live()
    if (
      nodes.length === this.nodes.length &&
      nodes.every((node, index) => node === this.nodes[index])
    )
      return
    // Solid 1 would remove those that a `Suspense` of the tree has put aside.
    const kept = new Set(nodes)
    for (const node of this.nodes)
      if (!kept.has(node) && hasParent(node))
        this.aside.push(Object.assign(node, { remove: () => free(node) }))
    this.nodes = nodes
    this.isChanging = true
    // Solid may take the component out by its old list, as a `Suspense` does for data that the new nodes have asked for.
    this.end.remove = () => {
      free(this.end)
      for (const node of [...this.nodes, this.end]) unhidden(node).remove()
    }
    this.focused = document.activeElement
    this.changed.pull()
  }

  /** Solid takes the page to be as it left it, and so may shuffle nodes that were in place already. */
  settle(): void {
    const { end, focused } = this
    if (!this.isChanging) return
    this.isChanging = false
    this.focused = null
    for (const node of [...this.aside.splice(0), end]) free(node)
    if (hasParent(end)) {
      const nodes = this.nodes.filter(hasParent)
      const ours = new Set(nodes)
      const present: ChildNode[] = []
      for (
        let node = end.previousSibling;
        node && ours.has(node);
        node = unhidden(node).previousSibling
      )
        present.push(node)
      arrange(nodes, present.reverse(), end)
    }
    if (document.activeElement === document.body && focused?.isConnected)
      unhidden(focused as HTMLElement).focus({ preventScroll: true })
  }
}
