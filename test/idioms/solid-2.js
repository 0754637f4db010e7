import { createStore as create } from 'solid-js'

export { onSettled as onMount } from 'solid-js'

export function createStore(first) {
  const [items, set] = create(first)
  return [items, () => set((draft) => void (draft[0].name = 'b'))]
}
