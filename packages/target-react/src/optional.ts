import type { Context, ReactNode } from 'react'
import type { AnyNode, deliver, Instance, Props, Scope } from 'vdtree/target'

/** The parts that a bundle has only if something in it needs them. Whoever makes that need fills them in. */
export const optional: {
  /** The nearest instance whose output is being made. */
  owner?: Instance | undefined
  /** Carries every vdtree context, also through the host's own components. */
  scopes?: Context<Scope | undefined>
  /** Shows one of vdtree's own nodes, or a result of `withState`, among React's children. */
  convert?(child: unknown): ReactNode
  /** Shows a portal or a boundary. */
  boundary?(node: AnyNode): ReactNode
  /** Shows a node of any kind. */
  interpret?(node: AnyNode): ReactNode
  /** Shows React's own component, or its element with the props that `AsChild` has lent. */
  foreign?(node: AnyNode): ReactNode
  /** Takes `raw()` that is all of an element's content into its props. */
  takeMarkup?(props: Record<string, unknown>): void
  /** Gives other keys to the items of a list that repeat one. */
  part?(list: ReactNode[]): void
  /** Renders the components in some output without waiting for React. */
  renderAhead?(output: ReactNode, parent: Instance): ReactNode
  /** Tells fields and the scheduler of an event, around its handler. */
  deliver?: typeof deliver
  /** Says that React has finished moving nodes. */
  unmute?(): void
  /** Clears the refs of the elements that have gone. */
  settle?(isMidway: unknown): void
  /** Gives a consumer's handlers React's habits. `onEdit` is told how to restore a field. */
  marker?(onEdit?: (restore: () => void) => void): (props: Props) => Props
} = {}
