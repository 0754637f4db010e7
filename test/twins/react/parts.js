import { createElement as h, useEffect, useLayoutEffect, useRef, useState } from 'react'

export function Probe({ id, seen }) {
  const ref = useRef()
  useLayoutEffect(() => (seen.at(id, ref.current), () => seen.log(id, 'gone')), [id, seen])
  return h('u', { ref })
}

export function Counter() {
  const [count, setCount] = useState(0)
  return h('button', { type: 'button', onClick: () => setCount(count + 1) }, count)
}

/** Gives its children a ref, and looks at that once it has mounted. */
export function WithRef({ onMount, children }) {
  const ref = useRef()
  useEffect(() => void onMount(ref.current), [])
  return children(ref)
}
