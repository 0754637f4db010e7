import { Fragment, type ElementType, type ReactElement, type ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import {
  checkKeys,
  development,
  itemsOf,
  namespaceIn,
  nest,
  repeatedKeys,
  resolveChild,
} from 'vdtree/target'
import type { Key, Namespace, Resolved } from 'vdtree/target'
import { Catch, Gate, Portal } from './boundaries'
import { convertComponent } from './component'
import { convertElement } from './element'
import { convertAdopted, convertForeign } from './foreign'
import type { ReactInstance } from './instance'
import { Raw } from './raw'

/** The key of a first child that has none, so that it is the same child with siblings and without. */
const FIRST = ''

/**
 * Content as React children: one node, or an array, which must go to `jsxs`. React then matches
 * children without a key by their index, as every target does, and asks for no keys.
 */
export function convertContent(
  content: unknown,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  nest(owner)
  const children = convertItems(content, owner, namespace)
  owner.nesting--
  return children
}

function convertItems(content: unknown, owner: ReactInstance, namespace: Namespace): ReactNode {
  const items = itemsOf(content, owner)
  if (!items) {
    const node = resolveChild(content, owner)
    if (typeof node === 'string') return node || null
    const converted = convert(
      node,
      node.key === undefined ? FIRST : reactKey(node.key),
      owner,
      namespace,
    )
    return node.kind === 'host' ? [converted] : converted
  }
  if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
  const list: ReactNode[] = []
  const repeats = repeatedKeys(items)
  for (let index = 0; index < items.length; index++) {
    const node = resolveChild(items[index], owner)
    // React loses items that share a key, so a repeat goes by its index.
    const key = typeof node === 'string' || repeats?.has(index) ? undefined : node.key
    list.push(
      convert(
        node,
        key !== undefined ? reactKey(key) : index ? undefined : FIRST,
        owner,
        namespace,
      ),
    )
  }
  return list
}

/** Creates a React element whose children come from `convertContent`. */
export function createElement(
  type: ElementType,
  props: { children?: unknown },
  key?: string,
): ReactElement {
  return (Array.isArray(props.children) ? jsxs : jsx)(type, props, key)
}

/** React turns keys into strings, yet `1` and `'1'` are different keys. */
export function reactKey(key: Key): string {
  return typeof key === 'string' ? `:${key}` : `${key}`
}

/** Content as one React node. */
export function fragmentOf(
  content: unknown,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  const children = convertContent(content, owner, namespace)
  return Array.isArray(children) ? jsxs(Fragment, { children }) : children
}

/** One child as one React node, with no key of ours. */
export function convertChild(
  child: unknown,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  return convert(resolveChild(child, owner), undefined, owner, namespace)
}

function convert(
  node: Resolved,
  key: string | undefined,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  if (typeof node === 'string') return node || null
  switch (node.kind) {
    case 'element':
      return convertElement(node, key, owner, namespace)
    case 'component':
      return convertComponent(node, key, owner, namespace)
    case 'fragment':
      return createElement(
        Fragment,
        { children: convertContent(node.content, owner, namespace) },
        key,
      )
    case 'raw':
      return jsx(Raw, { markup: node.tag, namespace, fromServer: owner.fromServer }, key)
    case 'portal':
      return jsx(Portal, {
        to: node.props.to,
        children: onDemand(owner, () =>
          fragmentOf(node.content, owner, namespaceIn(node.props.to ?? null)),
        ),
      })
    case 'catch':
      return jsx(Catch, {
        onError: node.props.onError,
        children: fragmentOf(node.content, owner, namespace),
      })
    case 'gate':
      return jsx(Gate, {
        node,
        fallback: onDemand(owner, () => fragmentOf(node.props.fallback, owner, namespace)),
        children: fragmentOf(node.content, owner, namespace),
      })
    case 'host':
      return node.tag === 'react'
        ? convertAdopted(node, owner)
        : onDemand(owner, () => convertForeign(node, key || undefined, owner, namespace))
  }
}

/** For content that React may show later, never or twice, and that so must not be rendered ahead. */
function onDemand(owner: ReactInstance, work: () => ReactNode): ReactNode {
  const { rendersAhead } = owner
  owner.rendersAhead = false
  try {
    return work()
  } finally {
    owner.rendersAhead = rendersAhead
  }
}
