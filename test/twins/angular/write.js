import { write } from '../pages.js'

export const [extension, twin] = ['js', 'kit.js']
export const options = (isMinified) => ({ define: isMinified ? { ngDevMode: 'false' } : {} })

/** Content that a component may hide is not in the page for its hooks with either kit, and its rows are not made until it is shown. */
function probe({ id, around }) {
  if (!/Panel|Dialog/.test(around)) return `probe="${id}"`
  return /(Panel|Dialog).*List/.test(around) ? '' : `probe="hidden${id}"`
}

const KINDS = {
  text: ({ flag }) => (flag ? '{{ s().text }}{{ item }}' : 'plain'),
  probe: (part) => `<u ${probe(part)}></u>`,
  counter: () => '<app-counter />',
  if: ({ flag, inside, other }) =>
    `@if (s().flags[${flag}]) {${inside}}${other ? ` @else {${other}}` : ''}`,
  for: ({ inside }) => `@for (item of s().list; track item) {${inside}}`,
  div: ({ id, inside }) => `<div (click)="seen.log(${id}, 'bubbled')">${inside}</div>`,
  form: ({ inside, around }) =>
    around.includes('form') ? inside : `<form ngNoForm>${inside}</form>`,
  fade: ({ inside }) => `<app-framed>${inside}</app-framed>`,
  Card: ({ inside, other }) =>
    `<k-card [heading]="s().text">${inside}${other ? `<ng-container slot="footer">${other}</ng-container>` : ''}</k-card>`,
  Button: (
    part,
  ) => `<button kButton ${probe(part)} [tone]="s().text" [class.on]="s().flags[0]" [attr.title]="item"
    [attr.disabled]="s().flags[1] ? '' : null" (click)="app.toggle(${part.flag})">{{ s().text }}</button>`,
  Field: ({ flag }) =>
    `<k-field [label]="item" ${flag ? '[ngModel]="s().text" (ngModelChange)' : '[value]="s().text" (valueChange)'}="app.rename($event)" />`,
  List: ({ inside }) =>
    `<k-list [items]="s().list"><ng-template #row let-item>${inside}</ng-template></k-list>`,
  Tabs: ({ inside }) => `<k-tabs><k-tab name="b" />${inside}</k-tabs>`,
  Tab: ({ name }) => `<k-tab name="${name}" />`,
  Panel: ({ name, inside }) => `<k-panel name="${name}">${inside}</k-panel>`,
  Dialog: ({
    id,
    flag,
    inside,
  }) => `<button type="button" (click)="dialog${id}.open()">Open</button>
    <k-dialog #dialog${id} ${flag ? '' : `[opens]="dialog${id}"`} (close)="seen.log(${id}, 'closed')">${inside}</k-dialog>`,
}

export const codeOf = (parts) => `export default \`${write(parts, KINDS)}\``
