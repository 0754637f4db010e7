import { printRoot, type Host } from 'vdtree-ssr/embed'
import type { Scope } from 'vdtree/target'
import type { GuestHost } from './guest-node'

/** The HTML of a tree in a host's page. `child` is called again for as long as printing it adds to `notes`. */
export function printTree<Source>(
  child: () => unknown,
  host: Host & GuestHost<Source>,
  scope: Scope | undefined,
  notes?: Set<string>,
): string {
  const known = notes?.size
  const html = printRoot(child(), { ...host, isEmbedded: true }, scope)
  return notes?.size === known ? html : printTree(child, host, scope, notes)
}
