import { currentInstance } from '../render/current'
import type { Instance } from '../render/instance'
import { describe, fail } from '../errors'
import type { HtmlProps } from '../jsx/html'
import { itemsOf, resolveChild, type Resolved } from '../tree/children'
import { createNode } from '../tree/create'
import { landed } from '../node/landed'
import { TreeNode, type Props } from '../node/node'
import type { Child } from '../node/types'
import { mergeProps } from './merge-props'

function shownIn(content: unknown, owner: Instance): Resolved[] {
  const items = itemsOf(content)
  if (items) return items.flatMap((item) => shownIn(item, owner))
  const child = resolveChild(content, owner)
  if (typeof child === 'string') return child.trim() ? [child] : []
  return child.kind === 'fragment' ? shownIn(child.content, owner) : [child]
}

/**
 * Adds its props and its ref to its one child, which may be an element or a component of the host's.
 * They are joined with the child's own as `mergeProps` joins them.
 *
 * @example
 * <AsChild aria-expanded={isOpen} onclick={toggle} ref={trigger}>{children}</AsChild>
 */
export function AsChild({ children, ...lent }: HtmlProps<HTMLElement>): Child {
  const owner = currentInstance()
  const [child, extra] = shownIn(children, owner)
  if (!child) return null
  if (extra || typeof child === 'string' || child.kind === 'raw')
    fail(`AsChild lends to one element, not to ${extra ? 'several' : describe(child)}`, owner)
  const props = mergeProps(landed(lent), child.props) as Props
  return child.kind === 'host'
    ? new TreeNode('host', child.tag, props, child.content, child.key)
    : createNode(child.tag, props, child.content, child.key)
}
