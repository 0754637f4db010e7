import { Component } from '@angular/core'
import { Button, Checkbox, Table, TextField } from 'demo-ui/angular'

// prettier-ignore
@Component({
  imports: [Button, Checkbox, Table, TextField],
  template: `
    <ui-button disabled tone="primary" />
    <ui-button tone="loud" /><!-- wrong -->
    <ui-text-field name="name" /><!-- wrong -->
    <ui-checkbox [(checked)]="text" /><!-- wrong -->
    <ui-text-field label="a" (valueChange)="$event.at(0)" />
    <ui-text-field label="a" (valueChange)="$event.toFixed()" /><!-- wrong -->
    <ui-table caption="a" [rows]="[{ id: 1 }]" [columns]="[{ key: 'id', header: '' }]" />
    <ui-table caption="a" [rows]="[{ id: 1 }]" [columns]="[{ key: 'a', header: '' }]" /><!-- wrong -->
  `,
})
export class Wrong {
  text = ''
}
