import { useMemo } from '../render/hooks'
import { currentInstance, provide } from '../render/current'
import type { Instance } from '../render/instance'
import { ERRORS } from '../render/scope'
import { Cell } from '../state/cell'
import { read } from '../state/source'
import { createNode } from '../tree/create'
import { TreeNode } from '../node/node'
import type { Child } from '../node/types'
import { unnamed } from '../node/unnamed'

interface Failure {
  error: unknown
}

type Fallback = Child | ((error: unknown, reset: () => void) => Child)

function createBoundary(instance: Instance): {
  failure: Cell<Failure | undefined>
  reset(): void
  onError(error: unknown): void
} {
  const failure = new Cell<Failure | undefined>(undefined)
  return {
    failure,
    reset: () => failure.write(undefined),
    onError(error) {
      // A cleanup can throw after the boundary has gone. Then the error belongs to the next one up.
      if (instance.released) instance.report(error)
      else if (!failure.peek()) failure.write({ error })
    },
  }
}

/** The guarded part is a component of its own, so that the fallback's errors pass it by. */
const Guarded = /* @__PURE__ */ unnamed(
  (props: { onError(error: unknown): void; children?: Child }): Child => {
    provide(ERRORS, props.onError)
    return props.children
  },
)

/**
 * Shows `fallback` in place of its children once one of them throws: while rendering, in an effect
 * or in an async component. `reset` mounts the children afresh.
 *
 * @example
 * <ErrorBoundary fallback={(error, reset) => <button onclick={reset}>Retry</button>}>…</ErrorBoundary>
 */
export function ErrorBoundary(props: { fallback: Fallback; children?: Child }): Child {
  const { fallback, children } = props
  const instance = currentInstance()
  const { failure, reset, onError } = useMemo(() => createBoundary(instance), [])
  const failed = read(failure)
  if (failed) {
    return typeof fallback === 'function' && !('source' in fallback)
      ? fallback(failed.error, reset)
      : fallback
  }
  return new TreeNode(
    'catch',
    'catch',
    { onError },
    createNode(Guarded, { onError, children }, children, undefined),
    undefined,
  )
}
