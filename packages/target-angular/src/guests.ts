// The kinds of Angular's content that a tree can show.

import {
  Injector,
  TemplateRef,
  type EmbeddedViewRef,
  type ViewContainerRef,
  type ViewRef,
} from '@angular/core'
import { between, guestFunction, guestNode, type Range } from 'vdtree-border'
import { unhidden, type AnyNode, type Scope } from 'vdtree/target'
import { IN_VIEW, Outer } from './outer'
import { isServer } from './place'

/** One showing of a source. */
export interface View {
  readonly outer: Outer
  /** Puts its nodes in a range, where a server may have printed some. */
  fill(range: Range, isPrinted: boolean, scope: Scope | undefined): void
  update(args: unknown[]): void
  close(): void
}

/** Makes views that Angular checks along with the component. */
export interface Views {
  add(view: ViewRef): void
  readonly injector: Injector
}

export interface Source {
  open(args: unknown[], views: Views): View
}

/** `rootNodes` has the anchor of an `@if` ahead of its content, and Angular needs it behind. So Angular inserts them. */
function inOrder(view: EmbeddedViewRef<unknown>, container: ViewContainerRef): ChildNode[] {
  container.insert(view)
  let node = container.element.nativeElement as ChildNode
  const nodes = view.rootNodes.map(() => (node = node.previousSibling!)).reverse()
  // Hydration would look for the view's nodes at the container. In a browser, leaving may be animated.
  if (isServer()) container.detach()
  return nodes
}

/** What is written inside the tag for one slot. Angular has made it already, and it lasts. */
export class Projection implements Source {
  readonly outer = new Outer()
  private range: Range | undefined
  private readonly parked: DocumentFragment
  /** Those that a server has printed, until the tree has found them. */
  private printed: ChildNode[] = []

  /** `template` holds an `<ng-content>`. A view of it tells which nodes those are. */
  constructor(template: TemplateRef<unknown>, container: ViewContainerRef, onChange: () => void) {
    const view = template.createEmbeddedView({})
    const nodes = view.rootNodes as ChildNode[]
    this.parked = unhidden(
      (container.element.nativeElement as Node).ownerDocument!,
    ).createDocumentFragment()
    if (nodes.some((node) => node.isConnected)) this.printed = nodes
    else this.park(nodes.length > 1 ? inOrder(view, container) : nodes)
    // An `@if` in another component's view may fill it, with no check of ours.
    if (nodes.length && !this.isFilled() && !isServer())
      new MutationObserver(onChange).observe(this.parked, { childList: true })
  }

  /** An `@if` that shows nothing leaves only a comment. */
  isFilled(): boolean {
    if (this.printed.length) return true
    const [start, end] = this.range ?? []
    for (
      let node = start ? start.nextSibling : this.parked.firstChild;
      node && node !== end;
      node = node.nextSibling
    )
      if (node.nodeType !== 8) return true
    return false
  }

  holds(element: Node): boolean {
    const nodes = new Set<Node>(this.nodes())
    for (let node: Node | null = element; node; node = node.parentNode)
      if (nodes.has(node)) return true
    return false
  }

  open(): View {
    let own: Range | undefined
    return {
      outer: this.outer,
      fill: (range, isPrinted, scope) => {
        if (!isPrinted || !this.printed.length) replace(range, this.nodes())
        this.printed = []
        this.range = own = range
        this.outer.set(scope)
      },
      update() {},
      close: () => {
        if (this.range !== own) return
        this.park(this.nodes())
        this.range = undefined
      },
    }
  }

  private nodes(): ChildNode[] {
    return this.range
      ? between(this.range)
      : [...this.printed, ...Array.from(this.parked.childNodes)]
  }

  private park(nodes: ChildNode[]): void {
    for (const node of nodes) this.parked.appendChild(node)
  }
}

function replace(range: Range, nodes: Node[]): void {
  for (const node of between(range)) node.remove()
  for (const node of nodes) range[1].parentNode!.insertBefore(node, range[1])
}

/** A view of Angular's own, which is checked as soon as it is in place, and whenever `write` has changed it. */
export function viewOf(
  views: Views,
  create: (injector: Injector) => EmbeddedViewRef<unknown>,
  write: (args: unknown[]) => boolean,
  parent?: Injector,
): View {
  const outer = new Outer()
  const view = create(
    Injector.create({ providers: [{ provide: IN_VIEW, useValue: outer }], parent }),
  )
  views.add(view)
  return {
    outer,
    fill(range, _, scope) {
      replace(range, view.rootNodes)
      outer.set(scope)
      view.detectChanges()
    },
    update: (args) => void (write(args) && !view.destroyed && view.detectChanges()),
    close: () => view.destroy(),
  }
}

const sources = new WeakMap<object, Source>()

function sourceOf(template: TemplateRef<unknown>): Source {
  if (!sources.has(template))
    sources.set(template, {
      open(args, views) {
        const context = { $implicit: args[0], args }
        return viewOf(
          views,
          (injector) => template.createEmbeddedView(context, injector),
          (args) => {
            const isSame =
              args.length === context.args.length &&
              args.every((value, index) => Object.is(value, context.args[index]))
            return !isSame && !!Object.assign(context, { $implicit: args[0], args })
          },
        )
      },
    })
  return sources.get(template)!
}

const isTemplate = (value: unknown): value is TemplateRef<unknown> => value instanceof TemplateRef

/** An `<ng-template>` as a child. */
export function adopt(child: unknown): AnyNode | undefined {
  return isTemplate(child) ? guestNode(sourceOf(child)) : undefined
}

/** An `<ng-template>` as a function that makes content. */
export function asSlot(value: unknown): unknown {
  return isTemplate(value) ? guestFunction(sourceOf(value)) : value
}
