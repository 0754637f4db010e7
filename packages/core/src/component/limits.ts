import { development, fail } from '../errors'
import type { Instance } from './instance'

const MAX_DEPTH = 1000
const MAX_CHAIN = 100

/** Above this depth nothing needs checking. */
export const DEEP = 100
/** The name of the latest component at that depth, for when the stack ends before `MAX_DEPTH`. */
let deepName: string | undefined

/** Throws if a component is nested too deeply, or ends too long a `chain` of renders. */
export function checkLimits(instance: Instance, chain: number): void {
  if (instance.depth === DEEP) deepName = instance.name
  if (instance.depth > MAX_DEPTH) {
    fail(
      `more than ${MAX_DEPTH} components are nested`,
      instance,
      development &&
        process.env.NODE_ENV !== 'production' &&
        'Does one render itself without an end?',
    )
  }
  if (chain > MAX_CHAIN) {
    fail(
      `${MAX_CHAIN} renders in a row each asked for another`,
      instance,
      development &&
        process.env.NODE_ENV !== 'production' &&
        'Write state in an event handler, or in an effect whose dependencies settle.',
    )
  }
}

/**
 * Makes a stack overflow in a recursive render name the component. Other errors come back as they are,
 * and so does any error of a component `at` too small a depth to be the cause.
 */
export function explainOverflow(error: unknown, at?: Instance): unknown {
  return deepName &&
    (!at || at.depth >= DEEP) &&
    /call stack|recursion/.test((error as Error | undefined)?.message ?? '')
    ? new Error(`vdtree: components are nested too deeply, around <${deepName}>.`, { cause: error })
    : error
}
