import { failWithout } from 'vdtree-border'
import type { Instance } from 'vdtree/target'
import type { VueBorder } from './border'
import type { General } from './general'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  general?: General
  /** Moves each `v-model` to its prop. Returns what is then left to do to the props. */
  readModels?(
    border: VueBorder,
    given: Record<string, unknown>,
  ): ((props: Record<string, unknown>) => void) | undefined
} = {}

export function general(owner?: Instance): General {
  return optional.general ?? failWithout(owner)
}
