import type { Tree } from 'vdtree'
import { componentNode, failWithout } from 'vdtree-renderer'
import {
  describe,
  development,
  fail,
  namespaceIn,
  unhidden,
  type ComponentNode,
  type ComponentTag,
} from 'vdtree/target'
import { removeNode } from './mounted'
import { optional } from './optional'
import { mountAt, Root } from './root'

/** Where a tree goes, relative to its container. `replace` replaces the container's contents. */
export type Position = 'append' | 'prepend' | 'replace' | 'before' | 'after'

export interface RenderOptions {
  /** `append` by default. */
  position?: Position
}

/** Controls a tree on the page. Each method acts at once. */
export interface RootHandle<P = Record<string, unknown>> {
  /** Shows another tree, and keeps the state and the nodes of what is the same. */
  update(tree: Tree<never>): void
  /** Merges props into those of the root component. */
  newProps(props: Partial<P> | ((previous: P) => Partial<P>)): void
  /** Removes the tree and runs its cleanups. */
  unmount(): void
}

export function checkContainer(
  container: ParentNode | null,
): asserts container is Element | DocumentFragment {
  const { nodeType } = unhidden(Object(container) as Node)
  if (nodeType === 1 || nodeType === 11) return
  fail(
    `the container must be an element, not ${describe(container)}`,
    undefined,
    development &&
      process.env.NODE_ENV !== 'production' &&
      'Check the selector, and that the script runs after the element has been parsed.',
  )
}

/** As `rootChild`, which only an element needs. */
function childFor(tree: unknown, props?: object): unknown {
  if (optional.rootChild) return optional.rootChild(tree, props)
  if (typeof tree === 'function') return componentNode(tree as ComponentTag, {})
  if (!props) return tree
  const node = tree as ComponentNode
  return node.kind === 'component'
    ? componentNode(node.tag, { ...node.props, ...props }, node.key)
    : failWithout()
}

export function handleFor<P>(root: Root, first: unknown): RootHandle<P> {
  let child = first
  return {
    update: (tree) => root.update((child = childFor(tree))),
    newProps(change) {
      const { tag, props } = Object(child) as { tag?: unknown; props: P }
      if (!tag) fail('newProps() needs a root that is a component or an element')
      root.update((child = childFor(child, typeof change === 'function' ? change(props) : change)))
    },
    unmount: () => root.unmount(),
  }
}

/** `renderToDom`, with no optional part but those that have been installed. */
export function renderInto<P = Record<string, unknown>>(
  tree: Tree<P>,
  container: Element | DocumentFragment | null,
  options: RenderOptions = {},
): RootHandle<P> {
  checkContainer(container)
  const { position = 'append' } = options
  const isBeside = position === 'before' || position === 'after'
  const members = unhidden(container)
  const parent = isBeside ? members.parentNode : container
  const before = {
    append: null,
    replace: null,
    prepend: members.firstChild,
    before: container as Element,
    after: members.nextSibling,
  }[position]
  if (before === undefined)
    fail(`position is append, prepend, replace, before or after, not ${describe(position)}`)
  if (!parent) fail(`a container with no parent has no position ${position}`)

  const replaced = position === 'replace' ? [...members.childNodes] : []
  const child = childFor(tree)
  const root = new Root(members.ownerDocument, namespaceIn(parent))
  // The old contents go before effects measure the page, and come back if the render fails.
  for (const node of replaced) removeNode(node)
  try {
    root.start(child, mountAt(parent, before))
  } catch (error) {
    for (const node of replaced) members.append(node)
    throw error
  }
  return handleFor(root, child)
}
