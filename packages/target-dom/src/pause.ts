import { queueRender, renderNow, tagRuleOf, unhidden, type ElementNode } from 'vdtree/target'
import type { DomInstance } from './component'
import { attach } from './element'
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
    // It was passed over while it was away.
    if (owner.dirty) queueRender(owner)
  }
}

/** Cleans up a tree's effects, refs and portals, and keeps its state and its nodes. Returns the way back. */
export function pauseRoot({ mounted }: Root): () => void {
  const top = mounted.extra as DomInstance
  renderNow(() => walk(mounted, top, release, hidePortal))
  return () => walk(mounted, top, undefined, comeBack)
}
