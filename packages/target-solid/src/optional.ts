import type { Lending } from 'vdtree-embedding'
import type { ComponentTag, Props } from 'vdtree/target'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  lending?: Lending
  standIn?(component: object): ComponentTag
  /** A guest's arguments as Solid's code gets them. `given` is what the consumer has handed in. */
  follow?(args: unknown[], given: () => unknown): Arguments
  /** Makes the functions at a path give guests. */
  withSlot?(props: Props, path: string): Props
} = {}

export interface Arguments {
  read(): unknown[]
  write(args: unknown[]): void
}
