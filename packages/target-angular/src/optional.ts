import type { ComponentTag } from 'vdtree/target'
import type { Outlet } from 'vdtree-embedding'
import type { Projection } from './projection'
import type { Members } from './members'

/** What a component that is written in React needs. */
export interface ForReact {
  Projection: typeof Projection
  /** Calls `unmount` once, when the projected content at an outlet is no longer shown. */
  onHidden(outlet: Outlet, unmount: () => void): void
}

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  standIn?(component: object): ComponentTag
  Members?: typeof Members
  forReact?: ForReact
} = {}
