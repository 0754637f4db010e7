import type { Tree } from 'vdtree'
import { explainOverflow, rootChild, rootNode, type Scope } from 'vdtree/target'
import { ServerInstance, type Host } from './instance'
import { checkIdPrefix } from './island'
import { IN_HTML } from './place'
import { print } from './print'

export interface HtmlOptions {
  /** Starts each id from `useId`. Give each tree on a page its own, and pass the same to `hydrate`. */
  idPrefix?: string
}

export function hostFor({ idPrefix = 'v' }: HtmlOptions = {}): Host {
  return { id: checkIdPrefix(idPrefix) }
}

/** The instance at the top of a render. Its output is the child. */
export function startRoot(child: unknown, host: Host, scope?: Scope): ServerInstance {
  const root = new ServerInstance(rootNode(child), undefined, host)
  root.run(scope)
  return root
}

/** The HTML of a child, under the providers in `scope`. */
export function printRoot(child: unknown, host: Host, scope?: Scope): string {
  const root = startRoot(child, host, scope)
  try {
    return print(root.output, root, IN_HTML)
  } catch (error) {
    throw explainOverflow(error)
  }
}

/**
 * The HTML of a tree. State shows its initial value, and no effect runs.
 *
 * @example
 * response.end('<!doctype html>' + toHtmlString(<Page />))
 */
export function toHtmlString(tree: Tree, options?: HtmlOptions): string {
  return printRoot(rootChild(tree), hostFor(options))
}
