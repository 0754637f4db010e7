import { failWithout, type Attribute, type Values } from 'vdtree-border'
import type { Props } from 'vdtree/target'
import type { General } from './general'
import type { ReactInstance } from './instance'
import type { ReactProps } from './props'

/** The parts that a built package brings only where they can be reached. */
export const optional: {
  general?: General
  /** Makes the function that gives one component's handlers React's habits. `onEdit` is told how to restore a field. */
  marker?(onEdit: (restore: () => void) => void): (props: Props) => Props
  /** One handler for a template's listeners. */
  relayFor?(events: readonly Attribute[], values: Values): unknown
  /** Takes a template's style, or a URL that React would drop. */
  takeDelicate?(props: ReactProps, attribute: Attribute, value: unknown, owner: ReactInstance): void
} = {}

export function general(owner?: ReactInstance): General {
  return optional.general ?? failWithout(owner)
}
