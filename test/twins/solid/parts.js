import { createSignal, onCleanup, onMount } from 'solid-js'
import { insert } from 'solid-js/web'

export function Probe({ id, seen }) {
  const element = document.createElement('u')
  onMount(() => seen.at(id, element))
  onCleanup(() => seen.log(id, 'gone'))
  return element
}

export function Counter() {
  const [count, setCount] = createSignal(0)
  const onclick = () => setCount(count() + 1)
  const button = Object.assign(document.createElement('button'), { type: 'button', onclick })
  insert(button, count)
  return button
}

/** Gives its children a ref, and looks at that once it has mounted. */
export function WithRef(props) {
  const ref = (value) => (ref.current = value)
  onMount(() => props.onMount(ref.current))
  return props.children(ref)
}
