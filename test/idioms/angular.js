import '@angular/compiler'
import * as ng from '@angular/core'
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms'
import { bootstrapApplication } from '@angular/platform-browser'
import * as ui from 'ui/angular'

const { Component, signal } = ng
const { useName, ...components } = ui

class Who {
  name = useName()
}
Component({ selector: 'i', template: '{{ name() }}' })(Who)

class Anchor {}
Component({
  selector: 'a[appAnchor]',
  inputs: ['to'],
  host: { '[href]': 'to' },
  template: '<ng-content/>',
})(Anchor)

/** Each page's template, and the members of its class. */
const PAGES = {
  slots: [
    `<button (click)="isOn.set(!isOn())">Toggle</button><button (click)="name.set('Grace')">Rename</button>
    <ui-card [name]="name()">@if (isOn()) {<i></i>} @if (isOn()) {<ui-named slot="footer" />}</ui-card>`,
    () => ({ isOn: signal(false), name: signal('Ada') }),
  ],
  parts: [
    `<table><tbody>@for (id of [1, 2]; track id) {
      <tr uiRow class="mine" [isChosen]="chosen() === id" (click)="chosen.set(id)"><td>{{ id }}</td></tr>
    }</tbody></table><svg><circle uiDot [size]="chosen()" /></svg>`,
    () => ({ chosen: signal(1) }),
  ],
  binding: [
    '<ui-rating [formControl]="control" />',
    () => {
      const control = new FormControl(0)
      control.valueChanges.subscribe((value) => value > 1 && control.setValue(1))
      return { control }
    },
  ],
  ref: ['<ui-input [ref]="focus" />', () => ({ focus: (input) => input?.focus() })],
  functionChildren: [
    '<ui-counted><ng-template let-state><button (click)="state.add()">{{ state.count }}</button></ng-template></ui-counted>',
  ],
  component: ['<ui-link [as]="anchor">Home</ui-link>', () => ({ anchor: Anchor })],
  modal: [
    '<p>a<ui-modal [isOpen]="isOpen()" /><button (click)="isOpen.set(true)">Show</button></p>',
    () => ({ isOpen: signal(false) }),
  ],
  forms: [
    `<ui-input id="element" [formControl]="control" /><input uiInput id="own" [formControl]="control" />
    <ui-rating [(ngModel)]="stars" /><ui-rating [(value)]="stars" />
    <button (click)="control.disable()">Disable</button><button (click)="control.enable(); control.reset()">Reset</button>
    <output>{{ control.value }} {{ control.status }} {{ control.touched }} {{ stars }}</output>`,
    () => ({ control: new FormControl('a', Validators.required), stars: 2 }),
  ],
  twoWay: [
    `<ui-input [(value)]="text" /><button (click)="text.set('set')">Set</button><output>{{ text() }}</output>`,
    () => ({ text: signal('a') }),
  ],
  methods: [
    `<ui-card name="Ada"><input disabled /><ui-rating [value]="1" /></ui-card><ui-clock />
    <div style="height: 200vh"></div><ui-picker (change)="log.push($event)" /><output>{{ log.join() }}</output>`,
    () => ({ log: [] }),
  ],
  host: [
    `<ui-input class="mine" [class.wide]="log.length" [style.order]="log.length" [attr.aria-label]="log.length ? null : 'Name'"
      [title]="'a' + log.length" required (focus)="log.push($event.currentTarget.localName)" />
    <ui-picker (change)="log.push($event)" /><output>{{ log.join() }}</output><ui-clock />`,
    () => ({ log: [] }),
  ],
}

globalThis.show = async (name) => {
  const [template, members] = PAGES[name]
  class App {
    constructor() {
      Object.assign(this, members?.())
    }
  }
  const imports = [...Object.values(components), FormsModule, ReactiveFormsModule, Who]
  Component({ selector: 'main', template, imports, styles: '.mine { margin-left: 3px }' })(App)
  const detection =
    'Zone' in globalThis ? ng.provideZoneChangeDetection() : ng.provideZonelessChangeDetection()
  await (await bootstrapApplication(App, { providers: [detection] })).whenStable()
}
