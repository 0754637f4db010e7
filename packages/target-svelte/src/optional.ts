import type { ComponentTag, Props } from 'vdtree/target'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  standIn?(component: object): ComponentTag
  /** The ref for a consumer's `{@attach}`s, if there are any. */
  attach?(given: object): { ref: unknown } | undefined
  joinRefs?(a: unknown, b: unknown): unknown
  useLoan?(props: Props, find: () => [parent: Node | null, element: Element | undefined]): void
  /** Makes the snippets at a path callable. */
  withSlot?<P>(props: P, path: string): P
} = {}
