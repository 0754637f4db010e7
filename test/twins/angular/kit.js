import * as ng from '@angular/core'
import { NgTemplateOutlet } from '@angular/common'
import { NG_VALUE_ACCESSOR } from '@angular/forms'
import { define } from './parts.js'

const { inject, signal } = ng

export class Card {}
define(
  Card,
  'k-card',
  '<article><h2>{{ heading }}</h2><ng-content /><footer><ng-content select="[slot=footer]" /></footer></article>',
  { inputs: ['heading'] },
)

export class Button {}
define(Button, '[kButton]', '<ng-content />', {
  inputs: ['tone'],
  host: { type: 'button', class: 'button', '[class]': 'tone' },
})

export class Field {
  text = signal('')
  valueChange = new ng.EventEmitter()
  set value(text) {
    this.text.set(text ?? '')
  }
  writeValue(text) {
    this.value = text
  }
  registerOnChange(onChange) {
    this.onChange = onChange
  }
  registerOnTouched(onTouched) {
    this.onTouched = onTouched
  }
  edit({ value }) {
    this.value = value
    this.onChange?.(value)
    this.valueChange.emit(value)
  }
}
define(
  Field,
  'k-field',
  '<label>{{ label }}<input [value]="text()" [attr.value]="text()" (input)="edit($event.target)" (blur)="onTouched?.()" /></label>',
  {
    inputs: ['label', 'value'],
    outputs: ['valueChange'],
    providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: Field, multi: true }],
  },
)

export class List {}
ng.ContentChild('row', { descendants: false })(List.prototype, 'row')
define(
  List,
  'k-list',
  '<ul>@for (item of items; track item) {<li><ng-container *ngTemplateOutlet="row; context: { $implicit: item }" /></li>}</ul>',
  {
    inputs: ['items'],
    imports: [NgTemplateOutlet],
  },
)

export class Tabs {
  chosen = signal('a')
}
define(Tabs, 'k-tabs', '<ng-content />')

const injectChosen = () =>
  inject(Tabs, { optional: true })?.chosen ?? Object.assign(() => 'a', { set() {} })

export class Tab {
  chosen = injectChosen()
}
define(
  Tab,
  'k-tab',
  '<button type="button" [attr.aria-pressed]="chosen() === name" (click)="chosen.set(name)">{{ name }}</button>',
  { inputs: ['name'] },
)

export class Panel {
  chosen = injectChosen()
}
define(Panel, 'k-panel', '@if (chosen() === name) {<section><ng-content /></section>}', {
  inputs: ['name'],
})

export class Dialog {
  isOpen = signal(false)
  close = new ng.EventEmitter()
  constructor() {
    const host = inject(ng.ElementRef).nativeElement
    ng.afterRenderEffect(() => this.isOpen() && host.querySelector('input')?.focus())
  }
  open() {
    this.isOpen.set(true)
  }
}
define(
  Dialog,
  'k-dialog',
  '@if (isOpen()) {<aside><ng-content /><button type="button" (click)="isOpen.set(false); close.emit()">Close</button></aside>}',
  { outputs: ['close'] },
)
