import {
  createContext,
  memo,
  Suspense,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useState,
  useSyncExternalStore,
} from 'react'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { typeCache } from 'vdtree-border'
import {
  flush,
  isNode,
  rootChild,
  taskOf,
  type ComponentNode,
  type ComponentTag,
  type Namespace,
  type Scope,
} from 'vdtree/target'
import { Wait } from './boundaries'
import { fragmentOf } from './children'
import { standIn } from './foreign'
import { expectCommit, ReactInstance } from './instance'
import { useCommit } from './use-commit'

interface ViewProps {
  node: ComponentNode
  parent: ReactInstance | undefined
  namespace: Namespace
  /** How many elements lie around it. */
  level?: number
  /** The instance, if its parent has rendered it ahead of React. */
  ahead?: ReactInstance
}

/** Carries every vdtree context, also through the host's own components. */
const ScopeContext = /* @__PURE__ */ createContext<Scope | undefined>(undefined)

function flushEffects(): void {
  flush(true)
}

/** The instance always reflects the latest render, which is the only one that React can commit. */
function refresh(
  instance: ReactInstance,
  node: ComponentNode,
  scope: Scope | undefined,
  namespace: Namespace,
): void {
  if (!instance.accept(node, scope) && instance.elements !== undefined) return
  instance.elements = undefined
  instance.render()
  const { output, rendersAhead } = instance
  // React's server has no error boundaries. So there, and again while hydrating, what an
  // `ErrorBoundary` guards is rendered here and now, where its errors can be caught.
  const guard =
    instance.fromServer && isNode(output) && output.kind === 'catch' ? output : undefined
  instance.rendersAhead ||= !!guard
  try {
    instance.elements = fragmentOf(output, instance, namespace)
  } catch (error) {
    if (!guard) throw error
    guard.props.onError(error)
    instance.rendersAhead = rendersAhead
    return refresh(instance, node, scope, namespace)
  } finally {
    instance.rendersAhead = false
  }
  instance.renders++
  instance.uncommitted = true
  if (!instance.fromServer) expectCommit()
}

function renderAhead(
  node: ComponentNode,
  parent: ReactInstance,
  namespace: Namespace,
): ReactInstance {
  const instance = new ReactInstance(node, parent)
  instance.fromServer = instance.rendersAhead = true
  instance.level = parent.level
  refresh(instance, node, parent.innerScope, namespace)
  return instance
}

/** Runs one vdtree component as a React component. */
export function useView({ node, parent, namespace, level = 0, ahead }: ViewProps): ReactNode {
  const [[instance], setBox] = useState(
    () => [ahead && !ahead.released ? ahead : new ReactInstance(node, parent)] as const,
  )
  const scope = useContext(ScopeContext)
  const id = useId()
  if (!instance.rendered) instance.reactId = id
  instance.forceRender ??= () => setBox([instance])
  instance.fromServer = false
  useSyncExternalStore(instance.subscribe, instance.getSnapshot, instance.getServerSnapshot)
  if (instance.failure) throw instance.failure.error

  instance.level = level
  refresh(instance, node, scope, namespace)

  // The cleanup of an insertion effect is the only one that runs for a deletion and for nothing else.
  useInsertionEffect(() => () => void (instance.deleted = true), [instance])
  useCommit(() => instance.onLayout(), [instance.renders], instance.onLayoutCleanup)
  useEffect(flushEffects, [instance.renders])

  const { innerScope, elements } = instance
  return innerScope === scope
    ? elements
    : jsx(ScopeContext.Provider, { value: innerScope, children: elements })
}

function isReactClass(tag: ComponentTag): boolean {
  return !!tag.prototype?.isReactComponent
}

function createType(tag: ComponentTag): ComponentType<ViewProps> {
  const { displayName, name, equal } = tag
  const foreign = isReactClass(tag) && standIn(tag)
  const View = (props: ViewProps): ReactNode =>
    useView(
      foreign ? { ...props, node: rootChild(foreign, props.node.props) as ComponentNode } : props,
    )
  View.displayName = displayName || name
  if (!equal) return View
  return memo(
    View,
    (a, b) =>
      a.node === b.node ||
      (a.node.tag === b.node.tag && b.node.tag.equal!(a.node.props, b.node.props)),
  )
}

const typeOf = /* @__PURE__ */ typeCache(createType)

export function convertComponent(
  node: ComponentNode,
  key: string | undefined,
  parent: ReactInstance | undefined,
  namespace: Namespace,
): ReactElement {
  const task = taskOf(node)
  const ahead =
    parent?.rendersAhead && !task && !isReactClass(node.tag)
      ? renderAhead(node, parent, namespace)
      : undefined
  const view = jsx(typeOf(node.tag), { node, parent, namespace, level: parent?.level, ahead }, key)
  if (!task) return view
  // While hydrating, this boundary keeps the server's content, and the async component above it keeps
  // its promise. On a server the fallback suspends too, which leaves it to the author's `Suspense`.
  return jsx(Suspense, {
    fallback: jsx(Wait, { task }),
    children: jsx(Wait, { task, children: view }),
  })
}
