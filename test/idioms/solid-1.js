import { createStore as create } from 'solid-js/store'

export { onMount } from 'solid-js'

export function createStore(first) {
  const [items, set] = create(first)
  return [items, () => set(0, 'name', 'b')]
}
