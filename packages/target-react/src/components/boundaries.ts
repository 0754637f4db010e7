import { Component, Fragment, Suspense, useState, type ComponentClass, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { jsx, jsxs } from 'react/jsx-runtime'
import { namespaceIn, type AnyNode, type GateNode, type Namespace } from 'vdtree/target'
import { useCommit } from '../commit'
import { useIsFromServer } from '../server'

function Portal({
  to,
  children,
}: {
  to?: Element | DocumentFragment | null
  children: ReactNode
}): ReactNode {
  return useIsFromServer() ? null : createPortal(children, to ?? document.body)
}

interface CatchProps {
  onError(error: unknown): void
  children: ReactNode
}

let catcher: ComponentClass<CatchProps> | undefined

/** Only a class can catch. It is made late, as a server component has no `Component` to extend. */
const catcherClass = (): ComponentClass<CatchProps> =>
  (catcher ??= class Catcher extends Component<CatchProps, { failed: boolean }> {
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
  })

/** It hands an error to the `ErrorBoundary`, which then replaces it. */
export const Catch = (props: CatchProps): ReactNode => jsx(catcherClass(), props)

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

/** `isLater` marks content that React may show later, never or twice. A portal's has a namespace of its own. */
type Convert = (content: unknown, isLater?: boolean, namespace?: Namespace) => ReactNode

/** The element for a portal or a boundary, and `undefined` for any other node. */
export function convertBoundary(node: AnyNode, convert: Convert): ReactNode {
  const { content } = node
  if (node.kind === 'portal') {
    const { to = null } = node.props
    return jsx(Portal, { to, children: convert(content, true, namespaceIn(to)) })
  }
  if (node.kind === 'catch')
    return jsx(Catch, { onError: node.props.onError, children: convert(content) })
  if (node.kind !== 'gate') return undefined
  return jsx(Gate, {
    node,
    fallback: convert(node.props.fallback, true),
    children: convert(content),
  })
}
