import { fail, rendering } from 'vdtree/target'
import type { Step } from './types'

/**
 * Starts its children together, and gives their results as an array.
 *
 * @example
 * <Parallel><GetUser exports="user" /><GetCart exports="cart" /></Parallel>
 */
export function Parallel(_props: { children?: Step }): unknown[] {
  // `run` recognises this tag and never calls it, so a call comes from another target.
  return fail('<Parallel> works only in a tree that is given to run()', rendering)
}
