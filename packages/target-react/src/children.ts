import { Fragment, type ElementType, type ReactElement, type ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { isTemplate } from 'vdtree-border'
import {
  checkKeys,
  development,
  itemsOf,
  NO_PROPS,
  nest,
  repeatedKeys,
  resolveChild,
} from 'vdtree/target'
import type { AnyNode, ComponentNode, Key, Namespace, Resolved } from 'vdtree/target'
import { convertComponent, type ViewProps } from './component'
import type { ReactInstance } from './instance'
import { general } from './optional'
import { convertTemplate } from './template'

/** The key of a first child that has none, so that it is the same child with siblings and without. */
export const FIRST = ''

/**
 * Content as React children: one node, or an array, which must go to `jsxs`. React then matches
 * children without a key by their index, as every target does, and asks for no keys.
 * `before` is what the same place showed last time.
 */
export function convertContent(
  content: unknown,
  owner: ReactInstance,
  namespace: Namespace,
  before?: ReactNode,
): ReactNode {
  nest(owner)
  const children = convertItems(content, owner, namespace, before)
  owner.nesting--
  return children
}

function convertItems(
  content: unknown,
  owner: ReactInstance,
  namespace: Namespace,
  before: ReactNode,
): ReactNode {
  const items = itemsOf(content, owner)
  if (!items) {
    const node = resolveChild(content, owner)
    if (typeof node === 'string') return node || null
    const converted = convert(
      node,
      node.key === undefined ? FIRST : reactKey(node.key),
      owner,
      namespace,
      before,
    )
    return node.kind === 'host' ? [converted] : converted
  }
  if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
  const list = new Array<ReactNode>(items.length)
  const repeats = repeatedKeys(items)
  const olds = Array.isArray(before) ? (before as ReactNode[]) : undefined
  let removed = 0
  for (let index = 0; index < items.length; index++) {
    const node = resolveChild(items[index], owner)
    // React loses items that share a key, so a repeat goes by its index.
    const key = typeof node === 'string' || repeats?.has(index) ? undefined : node.key
    if (
      olds &&
      key !== undefined &&
      (node as AnyNode).kind === 'component' &&
      (node as ComponentNode).tag.equal
    ) {
      // Finding the old element only saves work, so one step ahead is as far as the search goes.
      if (
        nodeIn(olds[index + removed])?.key !== key &&
        nodeIn(olds[index + removed + 1])?.key === key
      )
        removed++
      const old = olds[index + removed]
      if (isUnchanged(node as ComponentNode, nodeIn(old))) {
        list[index] = old
        continue
      }
    }
    list[index] = convert(
      node,
      key !== undefined ? reactKey(key) : index ? undefined : FIRST,
      owner,
      namespace,
      olds?.[index],
    )
  }
  return list
}

/** The node of an element that shows a component under its key, and may be given to React again. */
function nodeIn(old: ReactNode): ComponentNode | undefined {
  const view = old as ReactElement<Partial<ViewProps>> | undefined
  return view?.key && view.props?.parent && !view.props.ahead ? view.props.node : undefined
}

/** Whether a `memo` would render nothing new, so that React need not even ask it. */
function isUnchanged({ tag, key, props }: ComponentNode, was: ComponentNode | undefined): boolean {
  return was?.tag === tag && was.key === key && tag.equal!(was.props, props)
}

/** The children that an element had, if the new one takes its place. */
export function childrenIn(old: ReactNode, type: unknown, key: string | undefined): ReactNode {
  const element = old as ReactElement<{ children?: ReactNode }> | undefined
  return element?.type === type && element!.key === (key ?? null)
    ? element!.props.children
    : undefined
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
  before?: ReactNode,
): ReactNode {
  const children = convertContent(content, owner, namespace, before)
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
  old?: ReactNode,
): ReactNode {
  if (typeof node === 'string') return node || null
  switch (node.kind) {
    case 'element':
      return isTemplate(node)
        ? convertTemplate(node.template, node.values, key, owner, namespace, old)
        : general(owner).convertElement(node, key, owner, namespace, old)
    case 'component':
      return convertComponent(node, key, owner, namespace)
    case 'fragment':
      return createElement(
        Fragment,
        {
          children: convertContent(node.content, owner, namespace, childrenIn(old, Fragment, key)),
        },
        key,
      )
    default:
      return node.tag === 'react' && node.props === NO_PROPS && node.kind === 'host'
        ? (node.content as ReactNode)
        : general(owner).convertOther(node, key, owner, namespace)
  }
}
