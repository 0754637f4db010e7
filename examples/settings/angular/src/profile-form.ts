import { Component, inject } from '@angular/core'
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms'
import { Button, Checkbox, Select, TextField, useToast } from 'demo-ui/angular'
import { languages, profile, store } from '../../data'

@Component({
  selector: 'app-profile-form',
  imports: [Button, Checkbox, ReactiveFormsModule, Select, TextField],
  template: `
    <form class="ui-stack" [formGroup]="form" (ngSubmit)="save()">
      <ui-text-field
        formControlName="name"
        label="Name"
        hint="Others see this."
        [error]="
          form.controls.name.touched && form.controls.name.invalid ? 'Enter a name.' : undefined
        "
      />
      <ui-select formControlName="language" label="Language" [options]="languages" />
      <ui-checkbox formControlName="digest">Send me a weekly digest</ui-checkbox>
      <div class="ui-row"><ui-button type="submit" tone="primary">Save</ui-button></div>
    </form>
  `,
})
export class ProfileForm {
  private readonly toast = useToast()
  readonly languages = languages
  readonly form = inject(NonNullableFormBuilder).group({
    name: [profile.name, Validators.required],
    language: [profile.language],
    digest: [profile.digest],
  })

  save(): void {
    if (this.form.valid) this.toast().show(store(this.form.getRawValue()))
  }
}
