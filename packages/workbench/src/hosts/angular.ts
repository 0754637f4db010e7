import type { Child } from 'vdtree'
import type { Host } from '../host'

type Show = (tree: Child, target: Element) => () => void

/** With no Angular build to link the wrapper, that takes Angular's compiler. So the page does not wait for this. */
async function start(): Promise<Show> {
  await import('@angular/compiler')
  const [ng, { createApplication }, { AngularWrapper }] = await Promise.all([
    import('@angular/core'),
    import('@angular/platform-browser'),
    import('vdtree-angular'),
  ])
  const app = await createApplication({ providers: [ng.provideZonelessChangeDetection()] })
  return (tree, target) => {
    const hostElement = target.appendChild(document.createElement('vdtree-wrapper'))
    const wrapper = ng.createComponent(AngularWrapper, {
      environmentInjector: app.injector,
      hostElement,
    })
    wrapper.setInput('dom', tree)
    app.attachView(wrapper.hostView)
    return () => (wrapper.destroy(), hostElement.remove())
  }
}

let started: Promise<Show> | undefined

export const host: Host = {
  name: 'Angular',
  show({ tree }, target) {
    let remove: (() => void) | undefined
    let isWanted = true
    void (started ??= start()).then((show) => isWanted && (remove = show(tree, target)))
    return () => ((isWanted = false), remove?.())
  },
}
