// Detailed errors, which are left out of production bundles.

import type { ReactElement } from 'react'
import { fail, resolveChild, type Instance } from 'vdtree/target'
import { optional } from '../optional'

const MAX_DEPTH = 1024

function thrownBy(work: () => unknown): unknown {
  try {
    return work()
  } catch (error) {
    return error
  }
}

function errorFor(child: unknown): unknown {
  const { name = '', parent } = optional.owner ?? {}
  return thrownBy(() => resolveChild(child, { name, parent, adopt() {} } as unknown as Instance))
}

const depths = /* @__PURE__ */ new WeakMap<object, number>()

/** Refuses a tree that is too deep. React would overflow its stack in a commit, which breaks every root on the page. */
function depth(element: ReactElement, failing: (error: unknown) => ReactElement): ReactElement {
  let own = 1
  for (const child of [(element.props as { children?: unknown }).children].flat())
    own = Math.max(own, 1 + (depths.get(child as object) ?? 0))
  const tooDeep = (): never =>
    fail(`more than ${MAX_DEPTH} elements or arrays are nested`, optional.owner)
  const result = own > MAX_DEPTH ? failing(thrownBy(tooDeep)) : element
  depths.set(result, own)
  return result
}

export let checks: { errorFor: typeof errorFor; depth: typeof depth } | undefined
try {
  if (process.env.NODE_ENV !== 'production') checks = { errorFor, depth }
} catch {
  // No bundler has defined it.
}
