import '@angular/compiler'
import * as ng from '@angular/core'
import { h } from 'vdtree'
import { AngularWrapper } from 'vdtree-angular'
// A converted component exists only in a built package, so this is what `vdtree build` would write.
import { around, toComponent } from '../../../packages/target-angular/dist/built.js'

const { Component, inject } = ng
const styles = ['case-app, case-parts, case-use, case-context, case-counter { display: contents }']
const encapsulation = ng.ViewEncapsulation.None

export const VIEW = new ng.InjectionToken('view')

// A built component has that slot only if it takes a footer.
const Any = ({ part, footer, children }) =>
  h(
    part.component,
    { ...part.props, ...(part.footer && footer && { footer }) },
    ...(children ? [children] : []),
  )
Any.displayName = ''

const slots = ['children', 'footer']
const face = { tag: 'case-use', names: ['part', ...slots], inputs: { part: 'part' }, outputs: {} }

class Use extends toComponent(Any, { ...face, contents: slots, projected: slots }) {
  static ɵfac = () => new Use()
  static ɵcmp = ng.ɵɵngDeclareComponent({
    version: '20.0.0',
    type: Use,
    isStandalone: true,
    selector: face.tag,
    inputs: face.inputs,
    providers: [around(Use)],
    viewQueries: [
      { propertyName: 'ɵtemplates', predicate: ng.TemplateRef, descendants: true, static: true },
      {
        propertyName: 'ɵcontainer',
        predicate: ['views'],
        read: ng.ViewContainerRef,
        first: true,
        static: true,
      },
    ],
    usesOnChanges: true,
    template: `<ng-template><ng-content/></ng-template>
      <ng-template><ng-content select="[slot=footer]"/></ng-template><ng-template #views/>`,
  })
}

const define = (type, selector, template, more) =>
  Component({ selector, template, styles, encapsulation, ...more })(type)

class Context {}
define(Context, 'case-context', '<ng-content/>', { inputs: ['value'] })

class Counter {
  context = inject(Context, { optional: true })
  count = ng.signal(0)
}
define(
  Counter,
  'case-counter',
  `<button [id]="name" (click)="count.set(count() + 1)">{{ context?.value ?? 'none' }} {{ count() }}</button>`,
  { inputs: ['name'] },
)

class Parts {}
const INNER = '@if (part.children.length) {<case-parts [parts]="part.children" />}'
const element = (tag) =>
  `<${tag} [attr.id]="part.id" (click)="part.onclick?.($event); true">${INNER}</${tag}>`
define(
  Parts,
  'case-parts',
  `@for (part of parts; track part.key ?? $index) {
    @switch (part.tag ?? part.kind) {
      @case ('text') {<ng-container>{{ part.value }}</ng-container>}
      @case ('context') {<case-context [value]="part.value">${INNER}</case-context>}
      @case ('counter') {<case-counter [name]="part.id" />}
      @case ('button') {${element('button')}}
      @case ('use') {
        <case-use [part]="part">
          @if (part.children[0]?.tag === 'button') {
            @for (part of part.children; track $index) {${element('button')}}
          } @else ${INNER.slice(1)}
          @if (part.footer) {<case-parts slot="footer" [parts]="part.footer" />}
        </case-use>
      }
      @default {${element('div')}}
    }
  }`,
  { inputs: ['parts'], imports: [Context, Counter, Use] },
)

export class App {
  view = inject(VIEW)
}
define(
  App,
  'case-app',
  `@if (view().page; as parts) {<case-parts [parts]="parts" />}
  @else {<vdtree-wrapper [dom]="view().tree" [props]="view().props" />}`,
  { imports: [AngularWrapper, Parts] },
)
