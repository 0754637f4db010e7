import type { Attachment, Resolved } from 'vdtree/target'
import type { DomInstance } from './component'

/**
 * What is on the page for one child. Records have one shape, whatever they hold, so the loops
 * over them stay monomorphic.
 *
 * Each record covers at least one DOM node: where there is nothing to show, an empty text node.
 * So a record finds its place from its own nodes, in constant time, wherever they have been put.
 */
export class Mounted {
  /** The records inside. `null` for text, markup, and an element that holds only text. */
  children: Mounted[] | null = null
  /**
   * By kind of node: a component's instance; an element's attachment; the last node of markup or a
   * host child; the records that a portal or a gate keeps elsewhere.
   */
  extra: DomInstance | Attachment | ChildNode | Mounted[] | null = null

  constructor(
    public node: Resolved,
    /** The first DOM node, or `null` if the nodes are those of `children`. */
    public dom: ChildNode | null,
  ) {}
}

function isRange({ node }: Mounted): boolean {
  return typeof node !== 'string' && (node.kind === 'raw' || node.kind === 'host')
}

export function firstNode(mounted: Mounted): ChildNode {
  while (!mounted.dom) mounted = mounted.children![0]!
  return mounted.dom
}

export function lastNode(mounted: Mounted): ChildNode {
  while (!mounted.dom) mounted = mounted.children!.at(-1)!
  return isRange(mounted) ? (mounted.extra as ChildNode) : mounted.dom
}

/** Visits the top-level DOM nodes of a record, in order. `visit` may move or remove them. */
export function eachNode(mounted: Mounted, visit: (node: ChildNode) => void): void {
  // There are no children if a stack overflow has cut the first render short.
  if (!mounted.dom) return mounted.children?.forEach((child) => eachNode(child, visit))
  const last = lastNode(mounted)
  for (let node: ChildNode | null = mounted.dom, next; node; node = next) {
    next = node === last ? null : node.nextSibling
    visit(node)
  }
}

export function insert(parent: ParentNode | null, node: Node, before: ChildNode | null): void {
  // The nodes of `toDomElements` need not share a parent, nor have one.
  if (before) before.parentNode?.insertBefore(node, before)
  else parent?.appendChild(node)
}

/** Not `node.remove()`: in a form, a button named `remove` hides that method. */
export function removeNode(node: ChildNode): void {
  node.parentNode?.removeChild(node)
}

type Mover = ParentNode & { moveBefore?(node: Node, before: Node | null): void }

/** Moves a record's nodes, and keeps their focus and caret. */
export function move(mounted: Mounted, parent: ParentNode | null, before: ChildNode | null): void {
  const target: Mover | null = before ? before.parentNode : parent
  eachNode(mounted, (node) => {
    if (!target?.isConnected || !node.isConnected) return insert(target, node, before)
    if (target.moveBefore) return target.moveBefore(node, before)
    // Without `moveBefore` a move takes the focus away. A field remembers its caret.
    const { activeElement } = node.getRootNode() as Document
    target.insertBefore(node, before)
    if (node.contains(activeElement)) (activeElement as HTMLElement).focus({ preventScroll: true })
  })
}
