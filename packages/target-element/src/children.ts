import type { VNode } from 'vdtree'
import { Outlet } from 'vdtree-embedding'
import { unhidden, type Instance } from 'vdtree/target'
import { propOfSlot } from './names'
import { slotNode, type SlotOwner } from './slot'

const childrenOf = new WeakMap<Node, Children>()

function slotOf(node: Node): string {
  return unhidden(node as Element).getAttribute?.('slot') || ''
}

function isContent(node: Node): boolean {
  return unhidden(node).nodeType === 1 || (node.nodeType === 3 && /\S/.test(node.nodeValue!))
}

/** The slot that an element is in, in the nearest of our elements around it. */
export function outletOf(element: Element): Outlet | undefined {
  for (let node: Node = element, parent; (parent = unhidden(node).parentNode); node = parent) {
    const around = childrenOf.get(parent)
    // Without a shadow root, what is not in a `<slot>` is the component's own.
    if (around) return around.isOwn(node) ? undefined : around.outlet(slotOf(node))
  }
  return undefined
}

/**
 * An element's children. The browser shows them through the `<slot>`s of a shadow root. A slot that
 * is not in one, being in a portal or in an element that has none, gets them moved into it.
 */
export class Children implements SlotOwner {
  /** Around the component's nodes, in an element with no shadow root. */
  range: [start: ChildNode, end: ChildNode] | undefined
  /** Where such an element's children wait while no slot shows them. */
  private parked: DocumentFragment | undefined
  private readonly borrowers = new Map<HTMLSlotElement, string>()
  private readonly outlets = new Map<string, Outlet>()
  private readonly nodes = new Map<string, VNode>()
  private names = new Set<string>()
  private observer: MutationObserver | undefined

  constructor(private readonly element: Element) {
    childrenOf.set(element, this)
  }

  /** Starts to follow the children. `onChange` is called when a slot gets its first or loses its last. */
  open(hasShadow: boolean, onChange: () => void): void {
    const { element } = this
    if (!hasShadow) {
      const document = element.ownerDocument
      this.parked = document.createDocumentFragment()
      this.parked.append(...element.childNodes)
      element.append(...(this.range = [document.createTextNode(''), document.createTextNode('')]))
    }
    this.observer = new MutationObserver(() => this.sort() && onChange())
    this.observer.observe(
      element,
      hasShadow
        ? { childList: true, subtree: true, characterData: true, attributeFilter: ['slot'] }
        : { childList: true },
    )
    this.sort()
  }

  close(): void {
    this.observer?.disconnect()
    for (const mark of this.range ?? []) mark.remove()
    if (this.parked) this.element.append(this.parked)
    this.range = this.parked = this.observer = undefined
  }

  /** Takes the component's nodes out of an element with no shadow root. */
  takeOwn(): DocumentFragment {
    const own = this.element.ownerDocument.createDocumentFragment()
    const [start, end] = this.range ?? []
    while (start?.nextSibling && start.nextSibling !== end) own.append(start.nextSibling)
    return own
  }

  /** A `<slot>` for each name that has content, so that a component can tell which are filled. */
  props(): Record<string, VNode> {
    const props: Record<string, VNode> = {}
    for (const name of this.names) {
      if (!this.nodes.has(name)) this.nodes.set(name, slotNode(this, name))
      props[propOfSlot(name)] = this.nodes.get(name)!
    }
    return props
  }

  outlet(name: string): Outlet {
    if (!this.outlets.has(name)) this.outlets.set(name, new Outlet())
    return this.outlets.get(name)!
  }

  isOwn(node: Node): boolean {
    if (!this.range || node.parentNode !== this.element) return false
    const [start, end] = this.range
    const follows = (a: Node, b: Node): boolean =>
      a === b || !!(b.compareDocumentPosition(a) & b.DOCUMENT_POSITION_FOLLOWING)
    return follows(node, start) && follows(end, node)
  }

  reach(name: string, guest: Instance): void {
    this.outlet(name).show(guest)
  }

  /** The first element among the children in a slot, and their parent. */
  find(name: string): [parent: Node, element: Element | undefined] {
    const parent =
      [...this.borrowers].find(([, borrowed]) => borrowed === name)?.[0] ?? this.element
    return [parent, [...parent.children].find((child) => slotOf(child) === name)]
  }

  fill(name: string, slot: HTMLSlotElement): void {
    const isProjected = !this.parked && slot.getRootNode() === this.element.shadowRoot
    if (isProjected || !slot.isConnected || this.borrowers.has(slot)) return
    this.borrowers.set(slot, name)
    childrenOf.set(slot, this)
    this.sort()
  }

  empty(slot: HTMLSlotElement): void {
    if (this.borrowers.delete(slot)) (this.parked ?? this.element).append(...slot.childNodes)
  }

  /** Puts each child where it belongs. Returns whether the names that have content have changed. */
  private sort(): boolean {
    const { element, parked, range, borrowers } = this
    if (parked && range![1].parentNode === element) {
      const all = [...element.childNodes]
      parked.append(
        ...all.slice(0, all.indexOf(range![0])),
        ...all.slice(all.indexOf(range![1]) + 1),
      )
    }
    const home = parked ?? element
    for (const [slot, name] of borrowers)
      slot.append(...[...home.childNodes].filter((node) => slotOf(node) === name))

    const before = this.names
    const all = [home, ...borrowers.keys()].flatMap((parent) => [...parent.childNodes])
    this.names = new Set(all.filter(isContent).map(slotOf))
    return before.size !== this.names.size || [...before].some((name) => !this.names.has(name))
  }
}
