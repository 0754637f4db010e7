/** @jsxImportSource vdtree */
import { withState } from 'vdtree'

export const Counter = withState(0, (count, { step = 1 }: { step?: number }) => (
  <div class="row">
    <button aria-label="Decrease" onclick={() => count.update((n) => n - step)}>
      −
    </button>
    <output class="count">{count.get()}</output>
    <button aria-label="Increase" onclick={() => count.update((n) => n + step)}>
      +
    </button>
  </div>
))
