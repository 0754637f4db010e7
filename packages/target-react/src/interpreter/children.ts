// Shows a tree that was not compiled for React, node by node.

import { Fragment, useContext, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { componentNode, typeCache } from 'vdtree-renderer'
import { isNode, itemsOf, nest, NO_PROPS, resolveChild, rootNode, taskOf } from 'vdtree/target'
import type { AnyNode, ComponentNode, Namespace, Resolved } from 'vdtree/target'
import { guarded, renderAhead } from '../components/ahead'
import { convertBoundary } from '../components/boundaries'
import { convertAdopted, convertForeign, isReactClass, standIn } from '../components/foreign'
import type { ReactInstance } from '../components/instance'
import { spaceContext } from '../components/space'
import { typeFor, useView, waitingFor, type Show, type ViewProps } from '../components/view'
import { make, shaped, type Key } from '../elements/content'
import { reactKey } from '../elements/keys'
import { markupOf } from '../elements/markup'
import { optional } from '../optional'
import { apartFromReact } from './dispatcher'
import { convertElement } from './element'
import { Raw } from './raw'

interface Placed extends ViewProps {
  namespace: Namespace
  level?: number | undefined
}

/** Content as React's children, as `childrenOf` gives them for compiled code. */
function convertContent(content: unknown, owner: ReactInstance, namespace: Namespace): ReactNode {
  nest(owner)
  const items = itemsOf(content, owner) ?? [content]
  const list = items.map((item) => convert(resolveChild(item, owner), owner, namespace))
  owner.nesting--
  return shaped(list)
}

function fragmentOf(content: unknown, owner: ReactInstance, namespace: Namespace): ReactNode {
  const children = convertContent(content, owner, namespace)
  return Array.isArray(children) ? make(Fragment, { children }) : children
}

function convert(node: Resolved, owner: ReactInstance, namespace: Namespace): ReactNode {
  if (typeof node === 'string') return node || null
  const key = node.key === undefined ? undefined : (reactKey(node.key) as string)
  switch (node.kind) {
    case 'element':
      return convertElement(node, key, owner, namespace, convertContent)
    case 'component':
      return convertComponent(node, key, owner, namespace)
    case 'fragment':
      return make(Fragment, { children: convertContent(node.content, owner, namespace) }, key)
    case 'raw':
      return jsx(Raw, { markup: node.tag, namespace, fromServer: owner.fromServer }, key)
    case 'host':
      if (node.tag !== 'react')
        return convertForeign(node, key, (child) =>
          onDemand(owner, () => convert(resolveChild(child, owner), owner, namespace)),
        )
      return node.props === NO_PROPS ? (node.content as ReactNode) : convertAdopted(node)
    default:
      return convertBoundary(node, (content, isLater, inside = namespace) =>
        isLater
          ? onDemand(owner, () => fragmentOf(content, owner, inside))
          : fragmentOf(content, owner, inside),
      )
  }
}

/** Converts content without rendering its components ahead of React, which may show it later, twice or never. */
function onDemand(owner: ReactInstance, work: () => ReactNode): ReactNode {
  const { rendersAhead = false } = owner
  owner.rendersAhead = false
  try {
    return work()
  } finally {
    owner.rendersAhead = rendersAhead
  }
}

function showIn(namespace: Namespace, level?: number): Show {
  return function show(instance) {
    instance.level = level ?? instance.level ?? 0
    apartFromReact(() => instance.render())
    return guarded(instance, () => fragmentOf(instance.output, instance, namespace), show)
  }
}

/** Shows a component whose output is a tree. */
export function useTree(props: Placed, isOutermost?: boolean): ReactNode {
  return useView(props, showIn(props.namespace, props.level ?? 0), isOutermost)
}

const typeOf = /* @__PURE__ */ typeCache((tag) => {
  const foreign = isReactClass(tag) && standIn(tag)
  return typeFor(tag, (props: Placed) =>
    useTree(foreign ? { ...props, node: componentNode(foreign, props.node.props) } : props),
  )
})

function convertComponent(
  node: ComponentNode,
  key: Key,
  parent: ReactInstance,
  namespace: Namespace,
): ReactElement {
  const isAhead = parent.rendersAhead && !taskOf(node) && !isReactClass(node.tag)
  const ahead = isAhead ? renderAhead(node, parent, showIn(namespace)) : undefined
  const props: Placed = { node, parent, namespace, level: parent.level, ahead }
  return waitingFor(node, jsx(typeOf(node.tag), props, key as string))
}

/** Shows a vdtree tree among React's elements. With no `parent`, it is one that a consumer has written. */
export function Tree({ tree, parent }: { tree: unknown; parent?: ReactInstance }): ReactNode {
  return useTree({ node: rootNode(tree), parent, namespace: useContext(spaceContext()) }, !parent)
}

export function interpret(node: AnyNode): ReactElement {
  const key = node.key === undefined ? undefined : (reactKey(node.key) as string)
  return jsx(Tree, { tree: node, parent: optional.owner }, key)
}

export function takeMarkup(props: Record<string, unknown>): void {
  const { children } = props
  if (!isNode(children) || children.kind !== 'raw') return
  props.children = undefined
  props.dangerouslySetInnerHTML = markupOf(children.tag)
}
