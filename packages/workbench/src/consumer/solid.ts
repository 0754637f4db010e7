import { sharedConfig } from 'solid-js'
import { hydrate, render } from 'solid-js/web'
import type { Consumer } from './page'
import { app } from './solid-app'

export const consumer: Consumer = {
  name: 'Solid',
  async mount(page, target, printed) {
    if (printed === undefined) return render(() => app(page), target)
    target.innerHTML = printed
    // What the server's script sets up on each new page.
    Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {} } })
    Object.assign(sharedConfig, { done: false })
    return hydrate(() => app(page), target, { renderId: page.id })
  },
}
