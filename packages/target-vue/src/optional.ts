import type { Handle } from 'vdtree-border'
import { failWithout } from 'vdtree-renderer'
import type { ElementNode, Instance, Props } from 'vdtree/target'
import type { Teleport } from 'vue'
import type { renderAhead, surveyBoundary } from './ahead'
import type { VueBorder } from './border'
import type { convertGate, convertPortal } from './boundaries'
import type { patchNow } from './commit'
import type { convertElement } from './element'
import type { lender, standIn } from './foreign'
import type { convertRaw } from './raw'
import type { keepingShow } from './show'

interface Parts {
  convertElement: typeof convertElement
  convertRaw: typeof convertRaw
  convertPortal: typeof convertPortal
  convertGate: typeof convertGate
  surveyBoundary: typeof surveyBoundary
  renderAhead: typeof renderAhead
  Teleport: typeof Teleport
  lender: typeof lender
  standIn: typeof standIn
  /** An element with a consumer's attributes too. */
  inherit(node: ElementNode, inherited: Props): unknown
  isBoolean(name: string): boolean
  Handle: typeof Handle
  joinRefs(a: unknown, b: unknown): unknown
  keepingShow: typeof keepingShow
  patchNow: typeof patchNow
  /** Moves each `v-model` to its prop. Returns what is then left to do to the props. */
  readModels(
    border: VueBorder,
    given: Record<string, unknown>,
  ): ((props: Record<string, unknown>) => void) | undefined
}

/** The parts that a built package brings only where they can be reached. */
export const optional: Partial<Parts> = {}

export function part<K extends keyof Parts>(name: K, owner?: Instance): Parts[K] {
  return (optional as Parts)[name] ?? failWithout(owner)
}
