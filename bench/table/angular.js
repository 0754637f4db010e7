// As Angular's own entry in js-framework-benchmark is made: signals, no zone, and `@for` by id.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core'
import { ACTIONS, EMPTY, reduce } from './data.js'

export class Table {
  actions = ACTIONS
  state = signal(EMPTY)

  dispatch(action) {
    this.state.update((state) => reduce(state, action))
  }
}

Component({
  selector: 'main',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div>
    @for (type of actions; track type) {<button [id]="type" (click)="dispatch({ type })"></button>}
    <table><tbody>
      @for (row of state().rows; track row.id) {
        <tr [class.danger]="row.id === state().selected">
          <td class="id">{{ row.id }}</td>
          <td class="label"><a (click)="dispatch({ type: 'select', id: row.id })">{{ row.label }}</a></td>
          <td class="remove">
            <a (click)="dispatch({ type: 'remove', id: row.id })"><span class="icon" aria-hidden="true"></span></a>
          </td>
          <td class="rest"></td>
        </tr>
      }
    </tbody></table>
  </div>`,
})(Table)
