// Solid alone inserts, moves and removes a component's top-level nodes. So the tree stands in a fragment,
// and Solid is given a list: elements, which leave a twin there, text as strings, and its own content as accessors.

import { GUEST_MARK, printedAt, type Range } from 'vdtree-embedding'
import type { Twinned } from 'vdtree-renderer'
import { TWIN, VEILED } from 'vdtree-rules'
import { unhidden } from 'vdtree/target'

/** Solid's own content in a tree. */
export interface Content {
  readonly end: ChildNode
  /** Leaves the content's nodes to Solid from now on, and returns its accessor. */
  give(withoutText?: boolean): () => unknown
}

export const twinOf = (element: Node): Twinned =>
  Object.assign(new Comment(), { [TWIN]: element as ChildNode })

const isComment = (item: unknown): boolean => (item as Partial<Node>).nodeType === 8
const isSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index])

/** A list as the page shows it, however its text is split. */
function shownIn(items: unknown[]): unknown[] {
  const texts = items.filter((item) => typeof item === 'string')
  return [texts.join(''), ...items.filter((item) => typeof item !== 'string' && !isComment(item))]
}

export class Roots {
  readonly fragment = new DocumentFragment()
  /** By the first mark of its range. */
  readonly contents = new WeakMap<Node, Content>()
  /** What Solid has been given. */
  private items: unknown[] = []
  /** It may come to have several nodes. Solid would insert one again that it has had by itself. */
  private isList = false
  private listed: unknown[] = []
  /** A server's nodes, or for a guest among them the copy of its mark. */
  private printed: unknown[] | undefined

  /** Copies a server's nodes, for the tree to hydrate. Solid has noted those in the page, which must stay as they are. */
  mirror(nodes: ChildNode[]): Range {
    const { fragment } = this
    const printed: unknown[] = (this.printed = [])
    let guestEnd: ChildNode | undefined
    for (const node of nodes) {
      const isElement = unhidden(node).nodeType === 1
      const copy = fragment.appendChild(isElement ? twinOf(node) : node.cloneNode())
      if (node === guestEnd) guestEnd = undefined
      if (guestEnd) continue
      if (isElement) Object.assign(node, { [TWIN]: copy })
      printed.push(node.nodeType === 3 ? node.nodeValue : node)
      guestEnd = printedAt(GUEST_MARK, node)?.range[1]
      if (guestEnd) printed.push(() => this.contents.get(copy)?.give() ?? [])
    }
    if (nodes.length === 1)
      fragment.replaceChildren(new Comment(), fragment.firstChild!, new Comment())
    return [fragment.firstChild!, fragment.lastChild!]
  }

  read(): unknown {
    this.isList ||= this.items.length > 1
    return this.isList ? this.items : this.items[0]
  }

  /** Where Solid has put the elements. */
  parent(): ParentNode | null | undefined {
    const element = this.items.find((item) => typeof item === 'object') as Node | undefined
    return element && unhidden(element).parentNode
  }

  /** Takes the output of one of the tree's components. */
  note(output: unknown): void {
    this.isList ||= Array.isArray(output) && output.length < 2
  }

  /** Brings `items` up to date. Returns whether they have changed. */
  update(): boolean {
    const [before, listed] = [this.listed, (this.listed = this.list())]
    if (!this.printed) {
      if (isSame(before, listed)) return false
      this.items = listed
      return true
    }
    this.items = this.printed.flatMap((item) => (typeof item === 'function' ? item() : item))
    this.printed = undefined
    // If hydration has repaired something, the next update is a change.
    if (!isSame(shownIn(this.items), shownIn(listed))) this.listed = this.items
    return true
  }

  private list(): unknown[] {
    const items: unknown[] = []
    for (let node: Twinned | null = this.fragment.firstChild; node; node = node.nextSibling) {
      const content = this.contents.get(node)
      const { nodeType, nodeValue } = unhidden(node)
      if (content) {
        items.push(content.give(Reflect.get(node, VEILED)))
        node = content.end
      } else if (nodeType === 1) {
        items.push(node)
        this.fragment.replaceChild((node[TWIN] = twinOf(node)), node)
        node = node[TWIN]
      } else if (node[TWIN]) items.push(node[TWIN])
      else if (nodeType === 3 && nodeValue) items.push(nodeValue)
      else this.isList ||= nodeType === 3
    }
    return items
  }
}
