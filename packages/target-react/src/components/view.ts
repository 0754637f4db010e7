// One vdtree component as a React component, with core's own instance and hooks.

import { createContext, Fragment, memo, Suspense, useContext, useId, useState } from 'react'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { componentNode, typeCache } from 'vdtree-renderer'
import { deliver, isNode, taskOf } from 'vdtree/target'
import type { AnyNode, ComponentNode, ComponentTag, Props, Scope } from 'vdtree/target'
import { expectCommit, useLastCommit } from '../commit'
import { isGroup, resultOf, type Key } from '../elements/content'
import { optional } from '../optional'
import { mayBeFromServer, useFromServer, Wait } from '../server'
import { ReactInstance } from './instance'
import { LateLife, Life, useLife } from './life'

export interface ViewProps {
  node: ComponentNode
  parent?: ReactInstance | undefined
  /** The instance, if its parent has rendered it ahead of React. */
  ahead?: ReactInstance | undefined
}

/** Renders an instance, and gives its output as React's. */
export type Show = (instance: ReactInstance) => ReactNode

/** The instance always reflects the latest render, which is the only one that React can commit. */
export function refresh(
  instance: ReactInstance,
  node: ComponentNode,
  scope: Scope | undefined,
  show: Show,
): void {
  if (!instance.accept(node, scope) && instance.elements !== undefined) return
  const { owner } = optional
  optional.owner = instance
  try {
    instance.elements = undefined
    instance.elements = show(instance)
  } finally {
    optional.owner = owner
  }
  const { hooks, seen, contexts, suspended } = instance
  if (!instance.life && (seen || contexts || suspended || hooks?.some((hook) => hook.commit))) {
    instance.life = new Life(instance)
    // A render that was cut short has not shown all its hooks.
    instance.hasEffects = !!(suspended || hooks?.some((hook) => hook.release))
  }
  if (instance.life) instance.life.renders++
  if ((instance.life || instance.isOutermost) && !instance.fromServer) expectCommit()
}

/** Each condition around a hook holds for the component's life. */
export function useView(
  { node, parent, ahead }: ViewProps,
  show: Show,
  isOutermost = false,
): ReactNode {
  const [[instance], setBox] = useState((): [ReactInstance] => {
    optional.deliver = deliver
    optional.convert = convert
    return [ahead && !ahead.released ? ahead : new ReactInstance(node, parent)]
  })
  // Made late, as a server component has no contexts.
  const context = (optional.scopes ??= createContext<Scope | undefined>(undefined))
  const scope = useContext(context)
  const id = useId()
  if (!instance.rendered) instance.reactId = id
  instance.setBox ??= setBox
  instance.isOutermost = isOutermost
  instance.fromServer = mayBeFromServer(id) && useFromServer()
  if (instance.failure) throw instance.failure.error

  refresh(instance, node, scope, show)
  instance.isSettled = true

  const { innerScope, life } = instance
  let { elements } = instance
  if (life?.isLate) {
    const own = isGroup(elements) ? (elements as ReactElement<Props>).props.children : elements
    elements = jsxs(Fragment, { children: [...[own].flat(), jsx(LateLife, { life }, 'life')] })
  }
  if (life && !life.isLate) useLife(life)
  else if (isOutermost) useLastCommit(undefined, true)
  return innerScope === scope
    ? elements
    : jsx(context.Provider, { value: innerScope, children: elements })
}

/** The React component for a tag. `use` is the hook that shows it. */
export function typeFor<P extends ViewProps>(
  tag: ComponentTag,
  use: (props: P) => ReactNode,
): ComponentType<P> {
  const View = (props: P): ReactNode => use(props)
  View.displayName = tag.displayName || tag.name
  if (!tag.equal) return View
  return memo(
    View,
    ({ node: a }, { node: b }) => a === b || (a.tag === b.tag && b.tag.equal!(a.props, b.props)),
  ) as never
}

/** The element for a component's view, which waits for it if it stands for a promise. */
export function waitingFor(node: ComponentNode, view: ReactElement): ReactElement {
  const task = taskOf(node)
  if (!task) return view
  // While hydrating, this boundary keeps the server's content, and the async component above it keeps
  // its promise. On a server the fallback suspends too, which leaves it to the author's `Suspense`.
  return jsx(Suspense, {
    fallback: jsx(Wait, { task }),
    children: jsx(Wait, { task, children: view }),
  })
}

/** For a component whose JSX is React's. */
export const showCompiled: Show = (instance) => {
  instance.render()
  const elements = resultOf(instance.output)
  return optional.renderAhead ? optional.renderAhead(elements, instance) : elements
}

const useCompiled = (props: ViewProps): ReactNode => useView(props, showCompiled)

export const compiledType = /* @__PURE__ */ typeCache((tag) => typeFor(tag, useCompiled))

function viewOf(node: ComponentNode, key: Key): ReactElement {
  return jsx(compiledType(node.tag), { node, parent: optional.owner }, key as string)
}

/** A component that may have hooks, or read state. */
export function component(tag: ComponentTag, props: Props, key?: Key): ReactElement {
  optional.convert = convert
  return viewOf(componentNode(tag, props), key)
}

/** Core's own components return nodes, and so does code that was not compiled. */
function convert(child: unknown): ReactNode {
  if ((child as ComponentTag).source && typeof child === 'function')
    return component(child as ComponentTag, {})
  if (!isNode(child)) return undefined
  const node: AnyNode = child
  if (node.kind === 'component' && node.key === undefined)
    return waitingFor(node, viewOf(node, undefined))
  if (node.kind === 'component' && !optional.interpret) return viewOf(node, `:${node.key}`)
  return optional.boundary?.(node) ?? optional.foreign?.(node) ?? optional.interpret?.(node)
}
