import { hydrate, mount, unmount } from 'svelte'
import { print } from 'virtual:svelte-server'
import App from './App.svelte'

function mountWith(start) {
  return (first, target, onerror) => {
    let view = $state.raw(first)
    const props = {
      onerror(error) {
        // In development, older versions add their own components to the message.
        if (/\n\tin /.test(error?.message))
          error.message = error.message.replace(/\n+\tin [^]*/, '')
        onerror(error)
      },
      get view() {
        return view
      },
    }
    const app = start(App, { target, props })
    return { update: (next) => (view = next), unmount: () => unmount(app) }
  }
}

export const svelte = { name: 'svelte', mount: mountWith(mount) }
export const svelteHydrated = {
  name: 'svelte hydrated',
  printsBlind: true,
  print,
  mount: mountWith(hydrate),
}
