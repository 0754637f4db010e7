import { mount } from 'virtual:solid-client'
import { print } from 'virtual:solid-server'

export const solid = { name: 'solid', mount }

export const solidHydrated = {
  name: 'solid hydrated',
  noise: [/^\[SSR_RENDER_ERROR_CONTAINED\]/],
  printsBlind: true,
  print,
  mount: (...args) => mount(...args, true),
}
