'use client'

import { useId, useState } from 'react'
import { Button } from './Button'
import './stepper.css'

export interface StepperProps {
  label: string
  /** With its callback, this can be bound: `v-model` in Vue, `bind:value` in Svelte. */
  value?: number
  onValueChange?(value: number): void
  defaultValue?: number
  step?: number
}

export function Stepper({ label, value, onValueChange, defaultValue = 0, step = 1 }: StepperProps) {
  const id = useId()
  const [own, setOwn] = useState(defaultValue)
  const shown = value ?? own
  function add(change: number) {
    setOwn(shown + change)
    onValueChange?.(shown + change)
  }
  return (
    <div className="stepper" role="group" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <Button aria-label="Less" onClick={() => add(-step)}>
        −
      </Button>
      <output>{shown}</output>
      <Button aria-label="More" onClick={() => add(step)}>
        +
      </Button>
    </div>
  )
}
