import { createResource } from 'solid-js'
import { createStore as create } from 'solid-js/store'

export { onMount, startTransition, Suspense } from 'solid-js'

export const createAsync = (source, load) => createResource(source, load)[0]

export function createStore(first) {
  const [items, set] = create(first)
  return [items, () => set(0, 'name', 'b')]
}
