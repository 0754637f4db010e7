import { createComponent, createEffect, on, startTransition } from 'solid-js'
import { createSignal } from 'solid-js'
import { createStore, produce } from 'solid-js/store'
import { render } from 'solid-js/web'
import { START } from '../play.js'

export function mount(Page, container, seen) {
  const [s, set] = createStore(structuredClone(START))
  const [changes, setChanges] = createSignal(0)
  const change = (edit) => set(produce((s) => (edit(s), setChanges((count) => count + 1))))
  const app = {
    state: s,
    inTransition: startTransition,
    toggle: (flag) => change(({ flags }) => (flags[flag] = !flags[flag])),
    splice: (...args) => change(({ list }) => list.splice(...args)),
    rename: (text) => change((s) => (s.text = text)),
  }
  app.unmount = render(() => {
    createEffect(on(changes, seen.page))
    return createComponent(Page, { s, app, seen })
  }, container)
  return app
}
