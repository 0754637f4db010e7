import { hydrate, mount, unmount } from 'svelte'
import { print } from 'virtual:svelte-server'
import App from './App.svelte'

function mountWith(start) {
  return (first, target, onerror) => {
    let view = $state.raw(first)
    const props = {
      onerror,
      get view() {
        return view
      },
    }
    const app = start(App, { target, props })
    return { update: (next) => (view = next), unmount: () => unmount(app) }
  }
}

export const svelte = { name: 'svelte', mount: mountWith(mount) }
export const svelteHydrated = { name: 'svelte hydrated', print, mount: mountWith(hydrate) }
