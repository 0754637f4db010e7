import { createComponent, createSignal, sharedConfig } from 'solid-js'
import { hydrate, render } from 'solid-js/web'
import { countApps } from 'solid-version'
import { App } from './App.jsx'

countApps(0)

export function mount(first, container, onError, renderId, isHydrating) {
  const [view, setView] = createSignal(first)
  const app = () =>
    createComponent(App, {
      onError,
      get view() {
        return view()
      },
    })
  // What the server's script sets up on each new page.
  globalThis._$HY = { events: [], completed: new WeakSet(), r: {} }
  sharedConfig.done = false
  countApps(1)
  const dispose = isHydrating ? hydrate(app, container, { renderId }) : render(app, container)
  return { update: setView, unmount: () => (dispose(), countApps(-1)) }
}
