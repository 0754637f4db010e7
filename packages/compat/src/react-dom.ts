import { flushSync as flushAfter } from 'vdtree/target'
import { version } from './api'
import { createPortal } from './elements'

export function flushSync<T>(work?: () => T): T | undefined {
  const result = work?.()
  flushAfter()
  return result
}

/** Every write is batched already. */
export const unstable_batchedUpdates = <A, T>(work: (argument: A) => T, argument: A): T =>
  work(argument)

export { createPortal, version }
export default { createPortal, flushSync, unstable_batchedUpdates, version }
