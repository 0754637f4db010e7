import { Component, Fragment, Suspense, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { jsx, jsxs } from 'react/jsx-runtime'
import type { GateNode } from 'vdtree/target'
import { useIsFromServer } from './server'
import { useCommit } from './use-commit'

export function Portal({
  to,
  children,
}: {
  to?: Element | DocumentFragment | null
  children: ReactNode
}): ReactNode {
  return useIsFromServer() ? null : createPortal(children, to ?? document.body)
}

/** Only a class can catch. It hands the error to the `ErrorBoundary`, which then replaces it. */
export class Catch extends Component<
  { onError(error: unknown): void; children: ReactNode },
  { failed: boolean }
> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error)
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}

const NEVER: PromiseLike<never> = { then: () => NEVER }

function Suspend(): never {
  throw NEVER
}

/**
 * React forgets a component that suspends before it has mounted, and with it the promise that it was
 * waiting for. So the content always mounts, and is then hidden, before the browser paints, by
 * suspending a sibling. React commits nothing in hidden content, so it is shown again for one
 * commit whenever it changes.
 */
export function Gate({
  node,
  fallback,
  children,
}: {
  node: GateNode
  fallback: ReactNode
  children: ReactNode
}): ReactNode {
  const { pending } = node.props
  const [hidden, hide] = useState<GateNode>()
  const isHidden = hidden === node
  useCommit(() => hide(pending ? node : undefined), [node])
  // React's own fallback serves its server, and React children that suspend.
  const content = jsxs(Suspense, {
    fallback: pending ? null : fallback,
    children: [isHidden && jsx(Suspend, {}), children],
  })
  return jsxs(Fragment, { children: [content, pending && fallback] })
}
