import { createContext, Fragment, memo, Suspense, useContext, useId, useState } from 'react'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { componentNode, typeCache } from 'vdtree-border'
import {
  isNode,
  taskOf,
  type ComponentNode,
  type ComponentTag,
  type Namespace,
  type Scope,
} from 'vdtree/target'
import { childrenIn, fragmentOf } from './children'
import { expectCommit, ReactInstance } from './instance'
import { LateLife, Life, useLife } from './life'
import { general } from './optional'
import { mayBeFromServer, useFromServer, Wait } from './server'

export interface ViewProps {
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

/** The instance always reflects the latest render, which is the only one that React can commit. */
function refresh(
  instance: ReactInstance,
  node: ComponentNode,
  scope: Scope | undefined,
  namespace: Namespace,
): void {
  if (!instance.accept(node, scope) && instance.elements !== undefined) return
  const parent = instance.parent as ReactInstance | undefined
  instance.outerLife = parent?.life ?? parent?.outerLife
  const before = childrenIn(instance.elements, Fragment, undefined) ?? instance.elements
  instance.elements = undefined
  instance.render()
  const { output, rendersAhead } = instance
  // React's server has no error boundaries. So there, and again while hydrating, what an
  // `ErrorBoundary` guards is rendered here and now, where its errors can be caught.
  const guard =
    instance.fromServer && isNode(output) && output.kind === 'catch' ? output : undefined
  instance.rendersAhead ||= !!guard
  try {
    instance.elements = fragmentOf(output, instance, namespace, before)
  } catch (error) {
    if (!guard) throw error
    guard.props.onError(error)
    instance.rendersAhead = rendersAhead
    return refresh(instance, node, scope, namespace)
  } finally {
    instance.rendersAhead = false
  }
  const { hooks, seen, contexts, suspended, needsCommit } = instance
  if (hooks || seen || contexts || suspended || needsCommit) instance.life ??= new Life(instance)
  const { life } = instance
  if (life) {
    life.renders++
    life.uncommitted = true
  }
  if (!instance.fromServer && (life || parent)) expectCommit()
}

function renderAhead(
  node: ComponentNode,
  parent: ReactInstance,
  namespace: Namespace,
): ReactInstance {
  const instance = new ReactInstance(node, parent)
  instance.fromServer = instance.wasOnServer = instance.rendersAhead = true
  instance.level = parent.level
  refresh(instance, node, parent.innerScope, namespace)
  return instance
}

/** Runs one vdtree component as a React component. Each condition around a hook holds for the component's life. */
export function useView({ node, parent, namespace, level = 0, ahead }: ViewProps): ReactNode {
  const [[instance], setBox] = useState((): [ReactInstance] => [
    ahead && !ahead.released ? ahead : new ReactInstance(node, parent),
  ])
  const scope = useContext(ScopeContext)
  instance.setBox ??= setBox
  instance.fromServer = false
  if (!instance.parent || (instance.parent as ReactInstance).wasOnServer) {
    const id = useId()
    if (!instance.rendered) instance.reactId = id
    if (mayBeFromServer(id)) instance.fromServer = useFromServer()
    if (!instance.isSettled) instance.wasOnServer = instance.fromServer
  }
  if (instance.failure) throw instance.failure.error

  instance.level = level
  refresh(instance, node, scope, namespace)
  instance.isSettled = true

  const { innerScope, life } = instance
  let { elements } = instance
  if (life?.isLate) {
    const { type, key, props } = Object(elements) as ReactElement<{ children: ReactNode[] }>
    const own = type === Fragment && key === null ? props.children : [elements]
    elements = jsxs(Fragment, { children: [...own, jsx(LateLife, { life }, 'life')] })
  } else if (life) useLife(life)
  return innerScope === scope
    ? elements
    : jsx(ScopeContext.Provider, { value: innerScope, children: elements })
}

function isReactClass(tag: ComponentTag): boolean {
  return !!tag.prototype?.isReactComponent
}

function createType(tag: ComponentTag): ComponentType<ViewProps> {
  const { displayName, name, equal } = tag
  const foreign = isReactClass(tag) && general().standIn(tag)
  const View = (props: ViewProps): ReactNode =>
    useView(foreign ? { ...props, node: componentNode(foreign, props.node.props) } : props)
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
  // The outermost component of a render flushes for all that is inside it.
  if (parent && !parent.outerLife?.uncommitted) parent.needsCommit = true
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
