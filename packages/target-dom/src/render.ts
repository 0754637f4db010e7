import type { Tree } from 'vdtree'
import {
  createElementIn,
  describe,
  development,
  fail,
  namespaceIn,
  rootChild,
  unhidden,
} from 'vdtree/target'
import type { ElementNode, Namespace } from 'vdtree/target'
import { eachNode, removeNode } from './mounted'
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

export function handleFor<P>(root: Root, first: unknown): RootHandle<P> {
  let child = first
  return {
    update: (tree) => root.update((child = rootChild(tree))),
    newProps(change) {
      const { tag, props } = Object(child) as { tag?: unknown; props: P }
      if (!tag) fail('newProps() needs a root that is a component or an element')
      root.update((child = rootChild(child, typeof change === 'function' ? change(props) : change)))
    },
    unmount: () => root.unmount(),
  }
}

/**
 * Renders a tree into `container`, and keeps it up to date. The container's other children stay.
 *
 * @example
 * const app = renderToDom(<Greeter name="Ada" />, document.getElementById('app'))
 * app.newProps({ name: 'Grace' })
 */
export function renderToDom<P = Record<string, unknown>>(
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
  const child = rootChild(tree)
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

/**
 * The top-level DOM nodes of a tree. They keep updating wherever they are put. Refs and effects
 * wait for a microtask, by when you have put the nodes in the document.
 */
export function toDomElements(tree: Tree): ChildNode[] {
  return detachedNodes(tree)[0]
}

/** As `toDomElements`, for a tree whose top level is one element. */
export function toDomElement<E extends Element = HTMLElement>(tree: Tree): E {
  const [nodes, root] = detachedNodes(tree)
  const shown = nodes.filter((node) => unhidden(node).nodeValue !== '')
  if (shown.length === 1 && unhidden(shown[0]!).nodeType === 1) return shown[0] as E
  root.unmount()
  return fail(
    `toDomElement() needs a tree that gives one element; for ${shown.length === 1 ? 'text' : `${shown.length} nodes`} use toDomElements()`,
  )
}

/** The namespace that `xmlns` names, or else the one that has such an element. */
function guess({ tag, props: { xmlns } }: ElementNode): Namespace {
  if (xmlns) return /svg$/.test(`${xmlns}`) ? 'svg' : /MathML$/.test(`${xmlns}`) ? 'math' : 'html'
  const kindIn = (namespace: Namespace): string =>
    Object.prototype.toString.call(createElementIn(document, namespace, tag))
  if (tag.includes('-') || !/Unknown/.test(kindIn('html'))) return 'html'
  if (/SVG\w+Element/.test(kindIn('svg'))) return 'svg'
  return /^(m[ino]|ms(pace|qrt|tyle|u[bp]|ubsup)?|m(action|error|frac|multiscripts|over|padded|phantom|prescripts|root|row|t(able|[dr]|ext)|under(over)?)|semantics|annotation)$/.test(
    tag,
  )
    ? 'math'
    : 'html'
}

function detachedNodes(tree: Tree): [ChildNode[], Root] {
  // With no namespace, the root asks for that of each top-level element.
  const root = new Root(document, '' as Namespace, { guess })
  root.start(
    rootChild(tree),
    mountAt(unhidden(document).createDocumentFragment(), null),
    undefined,
    false,
  )
  const nodes: ChildNode[] = []
  eachNode(root.mounted, (node) => nodes.push(node))
  return [nodes, root]
}
