import type { Tree } from 'vdtree'
import { namespaceIn, rootChild, unhidden } from 'vdtree/target'
import { checkContainer, handleFor, type RootHandle } from '../container'
import { Root } from '../root'
import { installClaiming } from './general'
import { hydrateRange } from './range'

export interface HydrateOptions {
  /** The `idPrefix` that the server was given. */
  idPrefix?: string
}

/**
 * Brings the server's HTML in `container` to life, and keeps its nodes and what the user has entered.
 *
 * @example
 * hydrate(<App />, document.getElementById('app'))
 */
export function hydrate<P = Record<string, unknown>>(
  tree: Tree<P>,
  container: Element | DocumentFragment | null,
  options?: HydrateOptions,
): RootHandle<P> {
  checkContainer(container)
  installClaiming()
  const child = rootChild(tree)
  const root = new Root(unhidden(container).ownerDocument, namespaceIn(container), {
    id: options?.idPrefix ?? 'v',
  })
  root.start(child, hydrateRange(container, unhidden(container).firstChild, null))
  return handleFor(root, child)
}
