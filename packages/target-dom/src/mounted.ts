import type { Attached } from 'vdtree-template'
import { placeOf } from 'vdtree-renderer'
import { methodsOf } from 'vdtree-rules'
import { unhidden, type Resolved } from 'vdtree/target'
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
   * host child; the records that a portal or a gate keeps elsewhere; the parent that a text was put in.
   */
  extra: DomInstance | Attached | Node | Mounted[] | null = null
  /** For a template with no record for each element: those inside it that have holes. See `template.ts`. */
  spots: (Element | Mounted)[] | null = null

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
  return placeOf(mounted.dom)
}

export function lastNode(mounted: Mounted): ChildNode {
  while (!mounted.dom) mounted = mounted.children!.at(-1)!
  return isRange(mounted) ? (mounted.extra as ChildNode) : placeOf(mounted.dom)
}

/** Visits the top-level DOM nodes of a record, in order. `visit` may move or remove them. */
export function eachNode(mounted: Mounted, visit: (node: ChildNode) => void): void {
  // There are no children if a stack overflow has cut the first render short.
  if (!mounted.dom) return mounted.children?.forEach((child) => eachNode(child, visit))
  const last = lastNode(mounted)
  for (let node: ChildNode | null = placeOf(mounted.dom), next; node; node = next) {
    next = node === last ? null : nextOf(node)
    visit(node)
  }
}

export function insert(parent: ParentNode | null, node: Node, before: ChildNode | null): void {
  // The nodes of `toDomElements` need not share a parent, nor have one.
  if (before) parent = parentOf(before)
  if (parent) unhidden(parent).insertBefore(node, before)
}

export function mountText(
  text: string,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
): Text {
  const dom = methodsOf(owner.document).createTextNode.call(owner.document, text)
  insert(parent, dom, before)
  return dom
}

export const parentOf = (node: Node): ParentNode | null => unhidden(node).parentNode
export const nextOf = (node: Node): ChildNode | null => unhidden(node).nextSibling

export function isElementNamed(node: Node | null | undefined, name: string): boolean {
  return !!node && unhidden(node as Element).localName?.toLowerCase() === name
}

export function removeNode(node: ChildNode): void {
  unhidden(node).remove()
}

export function textRecord(
  text: string,
  dom: ChildNode,
  parent: ParentNode | null = dom.parentNode,
): Mounted {
  const mounted = new Mounted(text, dom)
  mounted.extra = parent
  return mounted
}

/** The records that hold the top-level DOM nodes of some others. */
export function topsOf(list: Mounted[], tops: Mounted[] = []): Mounted[] {
  for (const mounted of list)
    if (mounted.dom) tops.push(mounted)
    else topsOf(mounted.children ?? [], tops)
  return tops
}

type Mover = ParentNode & { moveBefore?(node: Node, before: Node | null): void }

/** Moves a record's nodes, and keeps their focus and caret. */
export function move(mounted: Mounted, parent: ParentNode | null, before: ChildNode | null): void {
  const target = before ? parentOf(before) : parent
  const members: Mover | null = target && unhidden(target)
  eachNode(mounted, (node) => {
    const moved = unhidden(node)
    if (!members?.isConnected || !moved.isConnected) return insert(target, node, before)
    if (members.moveBefore) return members.moveBefore(node, before)
    // Without `moveBefore` a move takes the focus away. A field remembers its caret.
    const { activeElement } = unhidden(moved.getRootNode() as Document)
    members.insertBefore(node, before)
    if (moved.contains(activeElement))
      unhidden(activeElement as HTMLElement).focus({ preventScroll: true })
  })
  for (const top of topsOf([mounted])) if (typeof top.node === 'string') top.extra = target
}
