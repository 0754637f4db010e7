import { App, providersFor } from './angular-app'
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import type { Print } from './page'

export const print: Print = (page) => {
  const providers = [providersFor(page), provideServerRendering(), provideClientHydration()]
  const classes = Object.getOwnPropertyNames(globalThis)
    .filter((name) => /^[A-Z]/.test(name))
    .map((name) => [name, Reflect.get(globalThis, name)] as const)
  const printing = renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    {
      document: '<!doctype html><body><app-root></app-root></body>',
    },
  )
  // The server's platform puts its own DOM classes in the place of the test's.
  for (const [name, value] of classes) Reflect.set(globalThis, name, value)
  return printing
}
