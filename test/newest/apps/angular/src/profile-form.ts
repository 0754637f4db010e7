import { Component, signal } from '@angular/core'
import { form, FormField, FormRoot, maxLength, pattern, required } from '@angular/forms/signals'
import { Button, Checkbox, Select, TextField, useToast } from 'demo-ui/angular'
import { languages, profile, store } from '../../data'

@Component({
  selector: 'app-profile-form',
  imports: [Button, Checkbox, FormField, FormRoot, Select, TextField],
  template: `
    <form class="ui-stack" [formRoot]="form">
      <ui-text-field
        [formField]="form.name"
        label="Name"
        hint="Others see this."
        [error]="form.name().touched() && form.name().invalid() ? 'Enter a name.' : undefined"
      />
      <ui-select [formField]="form.language" label="Language" [options]="languages" />
      <ui-checkbox [formField]="form.digest">Send me a weekly digest</ui-checkbox>
      <div class="ui-row"><ui-button type="submit" tone="primary">Save</ui-button></div>
    </form>
  `,
})
export class ProfileForm {
  private readonly toast = useToast()
  private readonly model = signal(profile)
  readonly languages = languages
  readonly form = form(
    this.model,
    ({ name }) => {
      required(name)
      maxLength(name, 20)
      pattern(name, /^\p{L}/u)
    },
    {
      submission: {
        action: async () => this.toast().show(store(this.model())),
        onInvalid: (fields) => fields.name().focusBoundControl(),
      },
    },
  )
}
