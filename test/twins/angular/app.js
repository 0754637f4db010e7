import { Counter, define, Opener, Probe, SEEN } from './parts.js'
import * as ng from '@angular/core'
import { FormsModule } from '@angular/forms'
import { createApplication } from '@angular/platform-browser'
import * as kit from 'kit'
import { START } from '../play.js'

/** The app's own card, which projects its content again. */
class Framed {}
define(Framed, 'app-framed', '<k-card heading="framed"><ng-content /></k-card>', {
  imports: [kit.Card],
})

let count = 0

export async function mount(template, container, seen) {
  const s = ng.signal(START)
  const change = (more) => s.set({ ...s(), ...more })
  const app = {
    get state() {
      return s()
    },
    toggle: (flag) => change({ flags: s().flags.with(flag, !s().flags[flag]) }),
    splice: (...args) => change({ list: s().list.toSpliced(...args) }),
    rename: (text) => change({ text }),
    unmount: () => application.destroy(),
  }
  class Page {
    constructor() {
      Object.assign(this, { s, app, seen, item: '' })
      ng.afterRenderEffect(() => (s(), seen.page()))
    }
  }
  const imports = [...Object.values(kit), FormsModule, Counter, Framed, Opener, Probe]
  define(Page, `page-${++count}`, template, { imports })
  const application = await createApplication({
    providers: [
      ng.provideZonelessChangeDetection(),
      { provide: SEEN, useValue: seen },
      { provide: ng.ɵConsole, useValue: { log() {}, warn: console.warn } },
    ],
  })
  application.bootstrap(Page, container.appendChild(document.createElement('div')))
  return app
}
