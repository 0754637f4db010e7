/** @jsxImportSource vdtree */
import { pay } from './flow'
import { checkout } from './state'

let running: AbortController | undefined

function start(): void {
  const { signal } = (running = new AbortController())
  checkout.update((now) => ({ ...now, status: 'running', steps: [] }))
  pay(signal).catch((error: unknown) => {
    if (!signal.aborted) throw error
    checkout.update((now) => ({ ...now, status: 'cancelled', steps: [...now.steps, 'Cancelled.'] }))
  })
}

export function Checkout() {
  const { status, steps } = checkout.get()
  const isRunning = status === 'running'
  return (
    <div class="stack">
      <div class="row">
        <select aria-label="Card" value={checkout.bind((now) => now.card)} disabled={isRunning}>
          <option value="good">Good card</option>
          <option value="flaky">Slow bank</option>
          <option value="declined">Declined</option>
        </select>
        <button onclick={() => (isRunning ? running?.abort() : start())}>
          {isRunning ? 'Cancel' : 'Pay'}
        </button>
      </div>
      <ol class={['steps', status]} aria-live="polite">
        {steps.map((step) => (
          <li>{step}</li>
        ))}
      </ol>
    </div>
  )
}
