import type { Consumer } from './page'

/** Angular's compiler is large, so the page of examples does not wait for it. */
const load = (): Promise<typeof import('./angular-app')> =>
  import('@angular/compiler').then(() => import('./angular-app'))

export const consumer: Consumer = {
  name: 'Angular',
  load,
  async mount(page, target, printed) {
    const { App, providersFor } = await load()
    const { createApplication, provideClientHydration } = await import('@angular/platform-browser')
    const [, html = '<app-root></app-root>', state = ''] =
      /(<app-root[^]*<\/app-root>)(.*)<\/body>/.exec(printed ?? '') ?? []
    target.innerHTML = html
    // Angular looks for these in the body.
    const marks = [
      ...new Range().createContextualFragment(state && `<!--nghm-->${state}`).childNodes,
    ]
    document.body.append(...marks)
    const app = await createApplication({
      providers: [providersFor(page), printed ? provideClientHydration() : []],
    })
    try {
      app.bootstrap(App, target.firstElementChild)
    } catch (error) {
      page.onError(error)
    }
    for (const mark of marks) mark.remove()
    return () => app.destroy()
  },
}
