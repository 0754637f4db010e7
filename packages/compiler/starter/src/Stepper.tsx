import type { Binding } from 'vdtree'
import { Button } from './Button'
import './stepper.css'

export interface StepperProps {
  /** What is being counted. */
  label: string
  /** The count. Each framework binds it in its own way. */
  value: Binding<number>
  step?: number
}

/** A number, with a button to each side. */
export function Stepper({ label, value, step = 1 }: StepperProps) {
  return (
    <div class="stepper" role="group" aria-label={label}>
      {label}
      <Button aria-label="Less" onclick={() => value.update((n) => n - step)}>
        −
      </Button>
      <output>{value.get()}</output>
      <Button aria-label="More" onclick={() => value.update((n) => n + step)}>
        +
      </Button>
    </div>
  )
}
