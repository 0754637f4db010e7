import {
  inject,
  type Provider,
  type QueryList,
  type TemplateRef,
  type Type,
  type ViewContainerRef,
} from '@angular/core'
import { AROUND } from './outer'
import type { Tree } from './tree'

/** What our components' classes have in common. Their own members are the consumer's, so these are few. */
export abstract class Base {
  abstract readonly ɵtree: Tree

  /** The last template is the container. */
  set ɵtemplates(all: QueryList<TemplateRef<unknown>>) {
    this.ɵtree.templates = all.toArray().slice(0, -1)
  }

  set ɵcontainer(container: ViewContainerRef) {
    this.ɵtree.project(container)
  }

  ngOnChanges(): void {
    this.ɵtree.invalidate(true)
  }

  ngOnInit(): void {
    this.ɵtree.init()
  }

  ngAfterContentChecked(): void {
    this.ɵtree.render()
  }

  ngAfterViewChecked(): void {
    this.ɵtree.check()
  }

  ngOnDestroy(): void {
    this.ɵtree.destroy()
  }
}

/** Lets the components inside find this one. */
export function around(type: Type<Base>): Provider {
  return { provide: AROUND, useFactory: () => inject(type).ɵtree }
}
