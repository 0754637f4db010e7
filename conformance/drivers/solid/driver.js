import { mount } from 'virtual:solid-client'
import { print } from 'virtual:solid-server'

// Solid alone writes a component's top-level nodes.
const cannot = ['to write its top-level text itself']

export const solid = { name: 'solid', cannot, mount }

export const solidHydrated = {
  name: 'solid hydrated',
  noise: [/^\[SSR_RENDER_ERROR_CONTAINED\]/],
  cannot,
  printsBlind: true,
  print,
  mount: (...args) => mount(...args, true),
}
