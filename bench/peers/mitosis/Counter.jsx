import { useStore } from '@builder.io/mitosis'

export default function Counter() {
  const state = useStore({ count: 0 })
  return <button onClick={() => (state.count = state.count + 1)}>{state.count}</button>
}
