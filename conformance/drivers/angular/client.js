import { App, VIEW } from './app.js'
import {
  APP_ID,
  ErrorHandler,
  provideZonelessChangeDetection,
  signal,
  ɵConsole,
} from '@angular/core'
import { createApplication, provideClientHydration } from '@angular/platform-browser'

function add(parent, html) {
  const nodes = [...new Range().createContextualFragment(html).childNodes]
  parent.append(...nodes)
  return nodes
}

export async function mount(first, container, onError, id, printed) {
  const view = signal(first)
  const extras = []
  if (printed) {
    extras.push(
      ...add(document.head, printed.head),
      ...add(document.body, `<!--nghm-->${printed.state}`),
    )
  }
  const app = await createApplication({
    providers: [
      provideZonelessChangeDetection(),
      printed ? provideClientHydration() : [],
      { provide: APP_ID, useValue: id },
      { provide: VIEW, useValue: view },
      { provide: ErrorHandler, useValue: { handleError: onError } },
      { provide: ɵConsole, useValue: { log() {}, warn: console.warn } },
    ],
  })
  app.bootstrap(
    App,
    container.querySelector(':scope > case-app') ??
      container.appendChild(document.createElement('case-app')),
  )
  for (const node of extras) if (node.localName !== 'style') node.remove()
  return { update: (next) => (view.set(next), app.tick()), unmount: () => app.destroy() }
}
