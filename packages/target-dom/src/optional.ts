import { failWithout } from 'vdtree-renderer'
import type { GateNode, Namespace, RawNode, rootChild } from 'vdtree/target'
import type { mountPortal, patchGate, patchPortal } from './away'
import type { DomInstance } from './component'
import type { mountElement, patchElement } from './element'
import type { mountRaw } from './general'
import type { keepResult } from './hydrate/async'
import type { Cursor } from './hydrate/cursor'
import type { claimElement } from './hydrate/element'
import type { Mounted } from './mounted'

type Claim<N> = (node: N, cursor: Cursor, owner: DomInstance, namespace: Namespace) => Mounted

interface Parts {
  mountElement: typeof mountElement
  patchElement: typeof patchElement
  rootChild: typeof rootChild
  mountRaw: typeof mountRaw
  mountPortal: typeof mountPortal
  patchPortal: typeof patchPortal
  patchGate: typeof patchGate
  claimElement: typeof claimElement
  claimMarkup: Claim<RawNode>
  claimGate: Claim<GateNode>
  keepResult: typeof keepResult
}

/** The parts that a built package brings only where they can be reached. */
export const optional: Partial<Parts> = {}

export function part<K extends keyof Parts>(name: K, owner: DomInstance): Parts[K] {
  return (optional as Parts)[name] ?? failWithout(owner)
}
