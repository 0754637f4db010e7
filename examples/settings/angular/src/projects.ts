import { Component, signal, viewChild } from '@angular/core'
import { Button, Dialog, Table } from 'demo-ui/angular'
import { columns, projects, type Project } from '../../data'

@Component({
  selector: 'app-projects',
  imports: [Button, Dialog, Table],
  template: `
    <ui-table caption="Your projects" [rows]="rows()" [columns]="columns">
      <ng-template #actions let-row>
        <ui-button [attr.aria-label]="'Leave ' + row.name" (click)="ask(row)">Leave</ui-button>
      </ng-template>
    </ui-table>
    <ui-dialog #confirm heading="Leave this project?">
      You will lose access to {{ chosen()?.name }}.
      <ui-button slot="footer" (click)="confirm.close()">Stay</ui-button>
      <ui-button slot="footer" tone="danger" (click)="leave()">Leave</ui-button>
    </ui-dialog>
  `,
})
export class Projects {
  private readonly dialog = viewChild.required(Dialog)
  readonly columns = columns
  readonly rows = signal(projects)
  readonly chosen = signal<Project | undefined>(undefined)

  ask(project: Project): void {
    this.chosen.set(project)
    this.dialog().open()
  }

  leave(): void {
    this.rows.update((rows) => rows.filter((row) => row !== this.chosen()))
    this.dialog().close()
  }
}
