import type { ComponentTag } from 'vdtree/target'

/** The parts that a built package brings only where they can be reached. */
export const optional: { standIn?(component: object): ComponentTag } = {}
