import {
  Component,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core'
import { provideClientHydration, withEventReplay } from '@angular/platform-browser'
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router'
import { Button, Theme, Toaster, Tone } from 'demo-ui/angular'
import { Settings } from './settings'

@Component({
  selector: 'app-help',
  imports: [Button, RouterLink],
  template: `
    <div class="ui-row">
      <h1>Help</h1>
      <a uiButton routerLink="/" [tone]="tone">Back</a>
    </div>
  `,
})
export class Help {
  readonly tone = Tone.Primary
}

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, Theme, Toaster],
  template: `
    <ui-theme>
      <main class="ui-page">
        <ui-toaster><router-outlet /></ui-toaster>
      </main>
    </ui-theme>
  `,
})
export class App {}

export const providers = [
  'Zone' in globalThis ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
  provideClientHydration(withEventReplay()),
  provideRouter([
    { path: '', component: Settings },
    { path: 'help', component: Help },
  ]),
]
