import { shownBy } from 'vdtree-renderer'
import { development, GUARD_MARK, unhidden, type Instance } from 'vdtree/target'
import { nextOf, removeNode } from '../mounted'

/** A difference between the server's HTML and the tree. */
export type Mismatch = [problem: string, owner: Instance]

export function describeNode(node: Node | null): string {
  if (!node) return 'nothing'
  node = unhidden(node)
  return node.nodeType === 1
    ? `<${(node as Element).localName}>`
    : JSON.stringify(node.nodeValue!.slice(0, 60))
}

export function isComment(node: Node | null, start: string): node is Comment {
  return node?.nodeType === 8 && node.nodeValue!.startsWith(start)
}

/** The comment that closes the range that `start` opens. */
export function closingMark(start: Comment): Comment | undefined {
  let depth = 0
  for (let node = start.nextSibling; node; node = nextOf(node)) {
    if (node.nodeType !== 8) continue
    if (node.nodeValue === start.data) depth++
    else if (node.nodeValue === `/${start.data}` && !depth--) return node as Comment
  }
  return undefined
}

/** Walks the server's nodes in one parent, from `next` up to `end`. */
export class Cursor {
  constructor(
    readonly parent: ParentNode,
    public next: ChildNode | null,
    readonly end: ChildNode | null,
    readonly mismatches: Mismatch[],
  ) {}

  /** The next node that may belong to the tree. */
  peek(): ChildNode | null {
    while (
      this.next !== this.end &&
      (isComment(this.next, GUARD_MARK) || isComment(this.next, `/${GUARD_MARK}`))
    )
      this.drop()
    return this.next === this.end ? null : shownBy(this.next)
  }

  take(): ChildNode {
    const node = this.next!
    this.next = nextOf(node)
    return shownBy(node)
  }

  drop(): void {
    const node = this.next!
    this.take()
    removeNode(node)
  }

  /** Drops whitespace and comments, which a page's own template may have put around the tree. */
  dropFiller(): void {
    for (
      let node;
      (node = this.peek()) &&
      unhidden(node).nodeType !== 1 &&
      (node.nodeType === 8 || !node.nodeValue!.trim());
    )
      this.drop()
  }

  /** Drops whatever the tree has not claimed. */
  finish(owner: Instance): void {
    for (this.dropFiller(); this.peek(); this.dropFiller()) {
      if (development && process.env.NODE_ENV !== 'production')
        this.report('nothing', describeNode(this.next), owner)
      this.drop()
    }
  }

  /** Notes a difference. Call it behind the development guard. */
  report(expected: string, found: string, owner: Instance): void {
    this.mismatches.push([`hydration expected ${expected} but the server sent ${found}`, owner])
  }
}
