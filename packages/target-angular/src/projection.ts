import type { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core'
import { between, Outlet, type Range } from 'vdtree-embedding'
import { unhidden } from 'vdtree/target'
import type { Source, View } from './guests'
import { isServer } from './place'

/** `rootNodes` has the anchor of an `@if` ahead of its content, and Angular needs it behind. So Angular inserts them. */
function inOrder(view: EmbeddedViewRef<unknown>, container: ViewContainerRef): ChildNode[] {
  const end = container.element.nativeElement as ChildNode
  const start = end.parentNode!.insertBefore(end.cloneNode() as ChildNode, end)
  container.insert(view)
  const nodes = between([start, end])
  start.remove()
  // Hydration would look for the view's nodes at the container. In a browser, leaving may be animated.
  if (isServer()) container.detach()
  return nodes
}

/** Content that has just been made may have taken the focus already. */
function move(nodes: ChildNode[], end: ChildNode, isLeaving?: true): void {
  const parent = unhidden(end.parentNode!)
  const focused = isServer() ? null : (document.activeElement as HTMLElement | null)
  const hasFocus = nodes.some((node) => focused && unhidden(node).contains(focused))
  if (hasFocus && !isLeaving) {
    moved = focused
    for (const type of ['blur', 'focusout', 'focus', 'focusin']) addEventListener(type, hush, true)
  }
  for (const node of nodes) parent.insertBefore(node, end)
  // An element that is being made goes into the page only after its content.
  if (hasFocus) moved = focused
}

/** The element that gets the focus back once the tree has rendered. */
let moved: HTMLElement | null = null

/** Blur and focus events are suppressed, or a form would mark its field as touched. */
function hush(event: Event): void {
  if (event.target === moved) event.stopImmediatePropagation()
}

/** The projected content of one slot. Angular has created it already, and keeps it while it is hidden. */
export class Projection implements Source {
  readonly outlet = new Outlet()
  /** The slot counts as filled until Angular has checked its content. */
  isExpected = false
  /** Where the content is while the tree does not show it. */
  private readonly home: Range
  protected range: Range
  /** The view of what a server has printed, until the tree has found that. */
  private printed: EmbeddedViewRef<unknown> | undefined
  private readonly observer: MutationObserver | undefined

  /** `template` holds an `<ng-content>`. A view of it tells which nodes those are. */
  constructor(
    template: TemplateRef<unknown>,
    container: ViewContainerRef,
    private readonly host: Element,
    onChange: () => void,
  ) {
    const view = template.createEmbeddedView({})
    const nodes = view.rootNodes as ChildNode[]
    const document = unhidden(host.ownerDocument)
    this.range = this.home = [document.createComment(''), document.createComment('')]
    if (nodes.some((node) => node.isConnected)) this.printed = view
    this.park(!isServer() && nodes.length > 0 && !this.printed)
    if (!this.printed) move(nodes.length > 1 ? inOrder(view, container) : nodes, this.home[1])
    // An `@if` in another component's view may change it, with no check of ours.
    if (!isServer() && nodes.some((node) => node.nodeType === 8))
      this.observer = new MutationObserver(onChange)
  }

  get isDynamic(): boolean {
    return !!this.observer && !this.printed
  }

  /** An `@if` that shows nothing leaves only a comment. */
  isFilled(): boolean {
    return (
      this.isExpected || !!this.printed || between(this.range).some((node) => node.nodeType !== 8)
    )
  }

  holds(element: Node): boolean {
    const nodes = new Set<Node>(this.nodes())
    for (let node: Node | null = element; node; node = node.parentNode)
      if (nodes.has(node)) return true
    return false
  }

  /** The tree has rendered. A slot that it has left out as empty stays in the page, where its next content expects to be. */
  tidy(): void {
    const isEmpty = this.range === this.home && !this.isFilled()
    this.park(!!this.observer && isEmpty)
    this.observer?.disconnect()
    if (this.range[0].parentNode)
      this.observer?.observe(this.range[0].parentNode, { childList: true })
    if (moved?.isConnected && document.activeElement === document.body)
      moved.focus({ preventScroll: true })
    moved = null
  }

  open(): View {
    let own: Range | undefined
    return {
      fill: (range, isPrinted) => {
        if (!isPrinted || !this.printed) {
          for (const node of between(range)) node.remove()
          move(this.nodes(), range[1])
        }
        this.printed = undefined
        this.range = own = range
      },
      check() {},
      update() {},
      remove: () => {
        if (this.range !== own) return
        move(this.nodes(), this.home[1], true)
        this.range = this.home
      },
    }
  }

  protected nodes(): ChildNode[] {
    return [...(this.printed?.rootNodes ?? []), ...between(this.range)]
  }

  private park(isInPage: boolean): void {
    const { home, host } = this
    if (home[0].parentNode && isInPage === (home[0].parentNode === host)) return
    const parent = isInPage ? host : unhidden(host.ownerDocument).createDocumentFragment()
    for (const node of [home[0], ...between(home), home[1]]) parent.appendChild(node)
  }
}
