import { App, VIEW } from './app.js'
import { APP_ID, ErrorHandler, provideZonelessChangeDetection, ɵConsole } from '@angular/core'
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'

/** The app's element and the other parts of the page. */
export async function print(view, id) {
  const errors = []
  const providers = [
    provideZonelessChangeDetection(),
    provideServerRendering(),
    provideClientHydration(),
    { provide: APP_ID, useValue: id },
    { provide: VIEW, useValue: () => view },
    { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
    { provide: ɵConsole, useValue: { log() {}, warn: console.warn } },
  ]
  const globals = Object.getOwnPropertyDescriptors(globalThis)
  const printing = renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    {
      document: '<!doctype html><body><case-app></case-app></body>',
    },
  )
  // The server's platform puts its own DOM classes in the place of the page's.
  for (const [name, descriptor] of Object.entries(globals))
    if (descriptor.configurable && /^[A-Z]/.test(name))
      Object.defineProperty(globalThis, name, descriptor)
  const html = await printing
  if (errors.length) throw errors[0]
  const [, head, app, state] =
    /<head>([^]*?)<\/head>[^]*?(<case-app[^]*<\/case-app>)(.*)<\/body>/.exec(html)
  return [app, { head, state }]
}
