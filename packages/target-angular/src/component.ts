import * as ng from '@angular/core'
import type { Child } from 'vdtree'
import { guestNode } from 'vdtree-embedding'
import { rootChild, type AnyComponent } from 'vdtree/target'
import { around, Base } from './base'
import { onHost } from './on-host'
import { transparent } from './place'
import { Tree } from './tree'

class WrapperTree extends Tree {
  constructor(private readonly wrapper: AngularWrapper) {
    super()
    if (this.host.localName === 'vdtree-wrapper') transparent.add(this.host)
  }

  protected child(): unknown {
    const { dom, props } = this.wrapper
    const [children] = this.projections
    const child = rootChild(
      dom,
      children!.isFilled() ? { ...props, children: guestNode(children!) } : props,
    )
    return transparent.has(this.host) ? child : onHost(child, this.host.localName)
  }
}

/**
 * Shows a tree, or a component with `props`. Its content is the component's children.
 *
 * @example
 * <vdtree-wrapper [dom]="Greeter" [props]="{ name: 'Ada' }" />
 */
export class AngularWrapper extends Base {
  dom: AnyComponent | Child
  props: object | undefined
  readonly ɵtree: Tree = new WrapperTree(this)

  // What Angular's compiler writes for a library, and its linker finishes in the app.
  static ɵfac = ng.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '20.0.0',
    ngImport: ng,
    type: AngularWrapper,
    deps: [],
    target: ng.ɵɵFactoryTarget.Component,
  } as never) as ng.ɵɵFactoryDeclaration<AngularWrapper, never>

  static ɵcmp = ng.ɵɵngDeclareComponent({
    minVersion: '14.0.0',
    version: '20.0.0',
    ngImport: ng,
    type: AngularWrapper,
    isStandalone: true,
    selector: 'vdtree-wrapper, [vdtreeWrapper]',
    inputs: { dom: 'dom', props: 'props' },
    providers: [around(AngularWrapper)],
    viewQueries: [
      { propertyName: 'ɵtemplates', predicate: ng.TemplateRef, descendants: true, static: true },
      {
        propertyName: 'ɵcontainer',
        predicate: ['views'],
        read: ng.ViewContainerRef,
        first: true,
        descendants: true,
        static: true,
      },
    ],
    usesOnChanges: true,
    template: '<ng-template><ng-content/></ng-template><ng-template #views/>',
    isInline: true,
    styles: [':where(vdtree-wrapper:not([hidden])){display:contents}'],
    changeDetection: ng.ChangeDetectionStrategy.OnPush,
    encapsulation: ng.ViewEncapsulation.None,
  } as never) as ng.ɵɵComponentDeclaration<
    AngularWrapper,
    'vdtree-wrapper, [vdtreeWrapper]',
    never,
    { dom: { alias: 'dom'; required: true }; props: { alias: 'props'; required: false } },
    Record<never, never>,
    never,
    ['*'],
    true,
    never
  >
}
