// The kinds of Angular's content that a tree can show.

import { Injector, TemplateRef, type EmbeddedViewRef, type ViewRef } from '@angular/core'
import {
  between,
  guestFunction,
  guestNode,
  type Guest,
  type Outlet,
  type Range,
} from 'vdtree-embedding'
import type { AnyNode } from 'vdtree/target'
import { IN_VIEW } from './outer'

/** A source that is mounted. */
export interface View extends Guest {
  /** Puts its nodes in a range, where a server may have printed some. */
  fill(range: Range, isPrinted: boolean): void
  /** Called once those nodes are in the page. */
  check(): void
}

/** Makes views that Angular checks along with the component. */
export interface Views {
  add(view: ViewRef): void
  readonly injector: Injector
  /** The views that are on show. */
  readonly outlets: Map<EmbeddedViewRef<unknown>, Outlet>
}

export interface Source {
  /** Set for projected content, which stays alive while it is hidden. */
  readonly outlet?: Outlet
  open(args: unknown[], views: Views, outlet: Outlet): View
}

/** Puts nodes in the place of those in a range. */
function replace(range: Range, nodes: Node[]): void {
  for (const node of between(range)) node.remove()
  for (const node of nodes) range[1].parentNode!.insertBefore(node, range[1])
}

/** A view of Angular's own, which is checked as soon as it is in place, and after each `write`. */
export function viewOf(
  views: Views,
  outlet: Outlet,
  create: (injector: Injector) => EmbeddedViewRef<unknown>,
  write: (args: unknown[]) => unknown,
  parent?: Injector,
): View {
  const view = create(
    Injector.create({ providers: [{ provide: IN_VIEW, useValue: outlet }], parent }),
  )
  views.add(view)
  views.outlets.set(view, outlet)
  const check = (): void => void (view.destroyed || view.detectChanges())
  return {
    check,
    fill: (range) => replace(range, view.rootNodes),
    update: (args) => (write(args), check()),
    remove: () => (views.outlets.delete(view), view.destroy()),
  }
}

const sources = new WeakMap<object, Source>()

function sourceOf(template: TemplateRef<unknown>): Source {
  if (!sources.has(template))
    sources.set(template, {
      open(args, views, outlet) {
        const context = { $implicit: args[0], args }
        return viewOf(
          views,
          outlet,
          (injector) => template.createEmbeddedView(context, injector),
          (args) => Object.assign(context, { $implicit: args[0], args }),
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
