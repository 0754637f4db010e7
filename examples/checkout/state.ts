import { createState } from 'vdtree'

export type Card = 'good' | 'flaky' | 'declined'

export interface Progress {
  card: Card
  status: 'ready' | 'running' | 'paid' | 'failed' | 'cancelled'
  steps: string[]
}

/** The flow writes it, and the UI shows it. */
export const checkout = createState<Progress>({ card: 'flaky', status: 'ready', steps: [] })
