// Each has Angular's compiler, and so is loaded only if it is used.
const mount = async (...args) => (await import('virtual:angular-client')).mount(...args)
const states = new Map()

async function print(view, id) {
  const [html, state] = await (await import('virtual:angular-server')).print(view, id)
  states.set(id, state)
  return html
}

// The host element is an HTML one. In SVG a component goes on an element of the consumer's.
const cannot = ['to stand in SVG']

export const angular = { name: 'angular', cannot, mount }
export const angularHydrated = {
  name: 'angular hydrated',
  cannot,
  printsBlind: true,
  print,
  mount: (view, container, onError, id) => mount(view, container, onError, id, states.get(id)),
}
