import type { Tree } from 'vdtree'
import { createElementIn, fail, rootChild, unhidden } from 'vdtree/target'
import type { ElementNode, Namespace } from 'vdtree/target'
import { nodesOf } from './between'
import { renderInto, type RenderOptions, type RootHandle } from './container'
import { installGeneral } from './general'
import { mountAt, Root } from './root'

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
  installGeneral()
  return renderInto(tree, container, options)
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
  installGeneral()
  // With no namespace, the root asks for that of each top-level element.
  const root = new Root(document, '' as Namespace, { guess })
  root.start(
    rootChild(tree),
    mountAt(unhidden(document).createDocumentFragment(), null),
    undefined,
    false,
  )
  return [nodesOf(root), root]
}
