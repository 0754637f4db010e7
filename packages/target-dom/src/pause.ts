import { queueRender, renderNow, tagRuleOf, unhidden, type ElementNode } from 'vdtree/target'
import type { Embedded } from './between'
import type { DomInstance } from './component'
import { attach } from './element'
import { mend } from './mend'
import { move, type Mounted } from './mounted'
import type { Root } from './root'

type Visit = (mounted: Mounted, kind: string, owner: DomInstance) => void

function walk(mounted: Mounted, owner: DomInstance, before?: Visit, after?: Visit): void {
  const { node, children, extra } = mounted
  if (typeof node === 'string') return
  const inner = node.kind === 'component' ? (extra as DomInstance) : owner
  before?.(mounted, node.kind, inner)
  for (const child of [...(children ?? []), ...(Array.isArray(extra) ? extra : [])])
    walk(child, inner, before, after)
  after?.(mounted, node.kind, inner)
}

function movePortal({ extra }: Mounted, to: ParentNode): void {
  for (const child of extra as Mounted[]) move(child, to, null)
}

const release: Visit = ({ extra }, kind) => {
  if (kind === 'component' || kind === 'element') (extra as { release(): void } | null)?.release()
}

const hidePortal: Visit = (mounted, kind, owner) => {
  if (kind === 'portal') movePortal(mounted, unhidden(owner.document).createDocumentFragment())
}

const comeBack: Visit = (mounted, kind, owner) => {
  const { tag, props } = mounted.node as ElementNode
  if (kind === 'element' && mounted.extra) attach(mounted, tagRuleOf(tag, owner), props, owner)
  else if (kind === 'portal')
    movePortal(mounted, (props.to as ParentNode) ?? unhidden(owner.document).body)
  else if (kind === 'component') {
    owner.commit()
    // Its render was skipped while the tree was off the page.
    if (owner.dirty) queueRender(owner)
  }
}

/**
 * For a host that takes a tree off the page and may put it back: cleans up its effects, refs and
 * portals, and keeps its state and its nodes. Call the result before the next `update`.
 * `onlyEffects` is for a tree that is in the page, and whose effects must wait for the host.
 */
export function pause(tree: Embedded, options?: { onlyEffects?: boolean }): () => void
export function pause(
  tree: Embedded,
  options: { onlyEffects?: boolean; only?: string } = {},
): () => void {
  const only = options.onlyEffects ? 'component' : options.only
  const { mounted } = tree as Root
  const top = mounted.extra as DomInstance
  const limited =
    (visit: Visit): Visit =>
    (mounted, kind, owner) =>
      (!only || kind === only) && visit(mounted, kind, owner)
  renderNow(() => walk(mounted, top, limited(release), limited(hidePortal)))
  return () => {
    // Its texts may be in another parent by now.
    mend([mounted], top)
    walk(mounted, top, undefined, limited(comeBack))
  }
}
