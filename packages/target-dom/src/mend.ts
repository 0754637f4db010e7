// A translator or an extension may have replaced, wrapped or split our text nodes. They are put back
// when one is needed, and not before, so that a translation stays for as long as it is true.

import { VEILED } from 'vdtree-rules'
import { unhidden } from 'vdtree/target'
import type { DomInstance } from './component'
import { eachNode, insert, nextOf, parentOf, removeNode, topsOf, type Mounted } from './mounted'

/** Whether a node can be what others have left in the place of a text. */
export function isLeftover(node: Node | null): node is ChildNode {
  return !!node && /^(#text|font|mark|a|(.*-)?span)$/i.test(unhidden(node).nodeName)
}

function isDisplaced(mounted: Mounted): boolean {
  const { node, dom, extra, children } = mounted
  if (!dom) return !!children?.some(isDisplaced)
  return (
    typeof node === 'string' &&
    (dom.parentNode !== extra ||
      ((dom as Text).length !== node.length && !Reflect.get(dom, VEILED)))
  )
}

/** The records inside `list` whose nodes belong in `parent`, if those are not the list's own. */
function recordsIn(parent: Node, list: Mounted[], text: Mounted): Mounted[] | undefined {
  for (const { dom, children, extra } of topsOf(list)) {
    if (dom === parent || (dom as HTMLTemplateElement).content === parent)
      return topsOf(children ?? [])
    const away = Array.isArray(extra) && topsOf(extra)
    if (away && away.includes(text)) return away
    const inner = away || (unhidden(dom!).contains(parent) && children)
    const found = inner && recordsIn(parent, inner, text)
    if (found) return found
  }
  return undefined
}

function putBack(text: Mounted, owner: DomInstance): void {
  const parent = text.extra as ParentNode | null
  let siblings: Mounted[] | undefined
  for (
    let at: DomInstance | undefined = owner;
    parent && at && !siblings;
    at = at.parent as DomInstance
  )
    siblings =
      recordsIn(parent, [at.mounted], text) ?? (at.parent ? undefined : topsOf([at.mounted]))
  const isMoved = text.dom!.parentNode && !(parent && unhidden(parent).contains(text.dom))
  if (isMoved || !siblings?.includes(text)) return void (text.extra = text.dom!.parentNode)

  const isLastWhole = !isDisplaced(siblings.at(-1)!)
  const ours: ChildNode[] = []
  for (const mounted of siblings) {
    eachNode(mounted, (node) => ours.push(node))
    if (typeof mounted.node === 'string') mounted.dom!.nodeValue = mounted.node
  }
  const isOurs = new Set(ours)
  // Where a root shares its parent, only what touches its own nodes is looked at.
  const { after } = owner.host
  const kept = ours.find((node) => parentOf(node) === parent)
  let next =
    kept ?? (after && parentOf(after) === parent ? nextOf(after) : unhidden(parent!).firstChild)
  for (
    let node;
    kept &&
    kept !== ours[0] &&
    (node = unhidden(next!).previousSibling) !== after &&
    isLeftover(node);
  )
    next = node
  const leftovers: ChildNode[] = []
  const skipLeftovers = (): void => {
    for (; isLeftover(next) && !isOurs.has(next); next = nextOf(next)) leftovers.push(next)
  }
  for (const node of ours) {
    skipLeftovers()
    if (parentOf(node) === parent) next = nextOf(node)
    else insert(parent, node, next)
  }
  if (!isLastWhole) skipLeftovers()
  leftovers.forEach(removeNode)
}

/** Makes sure that the top-level texts of some records are in their places. */
export function mend(list: Mounted[], owner: DomInstance): void {
  if (!list.some(isDisplaced)) return
  for (const mounted of topsOf(list)) if (isDisplaced(mounted)) putBack(mounted, owner)
}
