import { withState } from 'vdtree'

export const Counter = withState(0, (count) => (
  <button onclick={() => count.update((n) => n + 1)}>{count.get()}</button>
))
