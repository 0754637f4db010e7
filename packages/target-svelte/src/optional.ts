import type { ComponentTag } from 'vdtree/target'
import type { Handle, Lending } from './shared.js'
import type { Slots } from './slots.svelte.js'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  standIn?(component: object): ComponentTag
  /** The ref for a consumer's `{@attach}`s, if there are any. */
  attach?(given: object): { ref: unknown } | undefined
  Handle?: typeof Handle
  joinRefs?(a: unknown, b: unknown): unknown
  lending?: Lending
  flush?(): void
  slots?(paths: readonly string[]): Slots
} = {}
