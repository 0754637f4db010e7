import { failWithout } from 'vdtree-border'
import type { AnyNode, Namespace } from 'vdtree/target'
import type { DomInstance } from './component'
import type { General } from './general'
import type { Cursor } from './hydrate/cursor'
import type { Mounted } from './mounted'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  general?: General
  claim?(
    node: Extract<AnyNode, { kind: 'element' | 'raw' | 'gate' }>,
    cursor: Cursor,
    owner: DomInstance,
    namespace: Namespace,
  ): Mounted
  keepResult?(mounted: Mounted, cursor: Cursor, owner: DomInstance, namespace: Namespace): boolean
} = {}

export function general(owner?: DomInstance): General {
  return optional.general ?? failWithout(owner)
}
