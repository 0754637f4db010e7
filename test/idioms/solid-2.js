import { createMemo, createStore as create } from 'solid-js'

export { Loading as Suspense, onSettled as onMount } from 'solid-js'

export const createAsync = (source, load) => createMemo(() => load(source()))

export const startTransition = (write) => write()

export function createStore(first) {
  const [items, set] = create(first)
  return [items, () => set((draft) => void (draft[0].name = 'b'))]
}
