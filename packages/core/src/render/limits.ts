import { development, fail } from '../errors'
import type { Instance } from './instance'

const MAX_DEPTH = 1000
const MAX_CHAIN = 100
const MAX_NESTING = 1024

/** Above this depth nothing needs checking. */
export const DEEP = 100
/** The name of the latest component at that depth in the running task, for when the stack ends before `MAX_DEPTH`. */
let deepName: string | undefined

/** Throws if a component is nested too deeply, or ends too long a `chain` of renders. */
export function checkLimits(instance: Instance, chain: number): void {
  if (instance.depth === DEEP) {
    if (deepName === undefined) queueMicrotask(() => (deepName = undefined))
    deepName = instance.name
  }
  if (instance.depth > MAX_DEPTH) {
    deepName = ''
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

/** Call it on the way into an element or a list, and lower `owner.nesting` on the way out. */
export function nest(owner: Instance): void {
  if (++owner.nesting <= MAX_NESTING) return
  fail(
    `more than ${MAX_NESTING} elements or arrays are nested`,
    owner,
    development && process.env.NODE_ENV !== 'production' && 'Does an array contain itself?',
  )
}

/**
 * Makes a stack overflow in a recursive render name its cause. Other errors come back as they are,
 * and so does any error of a component `at` too small a depth to be the cause.
 */
export function explainOverflow(error: unknown, at?: Instance): unknown {
  const isOverflow = /^(Maximum call stack|too much recursion)/.test(
    (error as Error | undefined)?.message ?? '',
  )
  if (!isOverflow || !deepName || (at && at.depth < DEEP)) return error
  const name = deepName
  if (!at) deepName = ''
  return new Error(`vdtree: components are nested too deeply, around <${name}>.`, { cause: error })
}
