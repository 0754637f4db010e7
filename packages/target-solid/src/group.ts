// Solid holds a component's top-level nodes in a list of its own, by which it moves and removes them.
// That list lags behind the tree's, so the page is put right from ours before and after each change.

import { runWithOwner } from 'solid-js'
import { arrange, between, type Range } from 'vdtree-border'
import { queueRender, unhidden } from 'vdtree/target'
import { allowRemoved } from './removed'
import { beforeInsertion, guardTexts } from './texts'
import { createTrigger, isTwo } from './version'

const parentOf = (node: ChildNode): Node | null => unhidden(node).parentNode
const free = (node: ChildNode): void => void Reflect.deleteProperty(node, 'remove')

const rendered = new Set<Group>()

/** In one batch, since Solid may read several groups at once, and must find each as it is. */
function checkRendered(): void {
  const groups = [...rendered]
  rendered.clear()
  runWithOwner(null, () => groups.forEach((group) => group.check()))
}

/** Puts nodes in order ahead of `end`, if they are not. Any among them that are not `known` then end up ahead of them all. */
function restore(nodes: ChildNode[], known: ChildNode[], end: ChildNode): void {
  const before = (node: ChildNode): ChildNode | null => unhidden(node).previousSibling
  let left = nodes.length
  for (let node = before(end); node && left; node = before(node))
    if (node === nodes[left - 1]) left--
  if (!left) return
  const [wanted, passed] = [new Set(nodes), new Set(known)]
  const present: ChildNode[] = []
  for (let node = before(end); node && (wanted.has(node) || passed.has(node)); node = before(node))
    if (wanted.has(node)) present.push(node)
  arrange(nodes, present.reverse(), end)
}

export class Group {
  /** The tree's top-level nodes at this moment. It is missing until the first render is done. */
  private live: (() => ChildNode[]) | undefined
  private nodes: ChildNode[] = []
  /** Those that Solid has been given. */
  private given: ChildNode[] = []
  private wasRead = false
  /** By its first mark, a guest's last, and its content unless that is still the server's. */
  private readonly guests = new WeakMap<ChildNode, [last: ChildNode, content?: ChildNode[]]>()
  private readonly aside: ChildNode[] = []
  private focused: Element | null = null
  /** From `gather` to `check`, the page is ahead of `nodes`. */
  private isOpen = false
  /** Solid has yet to finish with a new list. */
  isChanging = false
  readonly changed = createTrigger()

  /** `end` stays, so that Solid finds the place when all the others have gone. */
  constructor(readonly end: ChildNode) {}

  /** Solid is given `printed` at first, if that is there. */
  start(live: () => ChildNode[], printed: ChildNode[] | undefined): void {
    this.live = live
    this.nodes = live()
    this.given = printed ?? this.nodes
    if (!printed) guardTexts(this.nodes)
    this.isOpen = false
    // Solid may take the component out by an old list, as a `Suspense` does for data that the new nodes have asked for.
    const { end } = this
    end.remove = () => {
      for (const node of this.nodes) if (parentOf(node) === end.parentNode) unhidden(node).remove()
      Comment.prototype.remove.call(end)
    }
  }

  /** The tree has removed its nodes. Solid removes them too, by its own list, and needs them where they were. */
  stop(): void {
    this.live = undefined
    this.end.before(...this.given)
  }

  read(): ChildNode[] {
    this.changed.read()
    if (this.wasRead) beforeInsertion(this.given)
    this.wasRead = true
    return [...this.given, this.end]
  }

  /** Puts the nodes side by side, to be changed. Those that Solid has taken out of the page need a parent. */
  gather(): void {
    if (this.isOpen) return
    this.isOpen = true
    if (!parentOf(this.end)) new DocumentFragment().append(...this.nodes, this.end)
    if (this.live) this.repair()
  }

  /** Checks once all the renders of this flush are done, and ahead of its effects. */
  beforeRender(): void {
    this.gather()
    if (!this.live) return
    if (!rendered.size) queueRender({ depth: Infinity, rerender: checkRendered })
    rendered.add(this)
  }

  /** Gives a guest its content. With none, it keeps what a server has printed. */
  fill(range: Range, content?: ChildNode[]): void {
    const [, previous] = this.guests.get(range[0]) ?? []
    this.guests.set(range[0], [range[1], content])
    if (!content) return
    const { isOpen } = this
    this.gather()
    // Solid may be moving others through the range.
    const own = previous && new Set([...previous, ...content])
    if (range[1].parentNode)
      arrange(
        content,
        between(range).filter((node) => own?.has(node) ?? true),
        range[1],
      )
    if (!isOpen) this.check()
  }

  /** Tells Solid, if the nodes are no longer those that it has. */
  check(): void {
    const { end, given } = this
    if (!this.isOpen || !this.live) return
    this.isOpen = false
    const nodes = (this.nodes = this.withGuests(this.live()))
    guardTexts(nodes)
    if (nodes.length === given.length && nodes.every((node, index) => node === given[index])) return
    // Solid 1 would remove those that a `Suspense` of the tree has put aside.
    for (const node of given)
      if (parentOf(node) && parentOf(node) !== end.parentNode)
        this.aside.push(Object.assign(node, { remove: () => free(node) }))
    if (!isTwo()) allowRemoved(given, end)
    this.given = nodes
    this.isChanging = true
    this.focused = document.activeElement
    this.changed.pull()
    // A transition may hold `settle` back.
    queueMicrotask(this.tidy)
  }

  /** Solid takes the page to be as it left it, and so may shuffle nodes that were in place already. */
  settle(): void {
    const { focused } = this
    if (!this.isChanging) return
    this.isChanging = false
    this.focused = null
    this.aside.splice(0).forEach(free)
    this.tidy()
    if (document.activeElement === document.body && focused?.isConnected)
      unhidden(focused as HTMLElement).focus({ preventScroll: true })
    // A `Suspense` that resumes runs the effects that it has held ahead of the insertion.
    queueMicrotask(this.tidy)
  }

  private readonly tidy = (): void => {
    if (this.live && parentOf(this.end) && !this.isOpen) this.repair()
  }

  /** Of the nodes with no parent, only our marks come back. A translator or a tree inside may have removed the others. */
  private repair(): void {
    const nodes = this.withGuests(this.nodes, parentOf)
    restore(
      nodes.filter((node) => parentOf(node) || node.nodeValue === ''),
      this.nodes,
      this.end,
    )
  }

  /** A list, with the latest content between the marks of each guest. */
  private withGuests(list: ChildNode[], isKept?: (node: ChildNode) => unknown): ChildNode[] {
    const nodes: ChildNode[] = []
    for (let index = 0; index < list.length; index++) {
      nodes.push(list[index]!)
      const [last, content] = this.guests.get(list[index]!) ?? []
      const to = last ? list.indexOf(last, index) : -1
      if (to < 0) continue
      for (const node of content ?? list.slice(index + 1, to))
        if (!isKept || isKept(node)) nodes.push(node)
      index = to - 1
    }
    return nodes
  }
}
