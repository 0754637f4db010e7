import App from 'virtual:vdtree-svelte-app'
import { flushSync, hydrate, mount, unmount } from 'svelte'
import type { Consumer } from './page'
import { toolsFor } from './svelte-tools'

export const consumer: Consumer = {
  name: 'Svelte',
  async mount(page, target, printed) {
    if (printed !== undefined) target.innerHTML = printed
    const app = (printed === undefined ? mount : hydrate)(App, {
      target,
      props: { page, tools: toolsFor(false) },
    })
    flushSync()
    return () => void unmount(app)
  },
}
