import { sharedConfig } from 'solid-js'
import { between, printedAt, TREE_MARK } from 'vdtree-embedding'
import { unhidden } from 'vdtree/target'
import { ROOT_MARK } from './place'

const marks = new Map<string, ChildNode>()

/** What a server has printed. Solid hydrates by keys on elements, and a tree may have none. */
export function findPrinted(id: string): { nodes: ChildNode[]; notes: string[] } | undefined {
  if (id.startsWith('vcl-')) return undefined
  const textOf = (node: ChildNode): string | null =>
    unhidden(node).nodeValue ?? unhidden(node as Element).getAttribute(ROOT_MARK)
  if (!marks.get(id)?.isConnected) {
    const [keyed] = sharedConfig.registry?.values() ?? []
    const walker = document.createTreeWalker(
      keyed?.isConnected ? keyed.getRootNode() : document,
      NodeFilter.SHOW_COMMENT | NodeFilter.SHOW_ELEMENT,
    )
    for (let node; (node = walker.nextNode() as ChildNode | null);)
      if (textOf(node)?.startsWith(TREE_MARK))
        marks.set(textOf(node)!.slice(TREE_MARK.length).split(' ')[0]!, node)
  }
  const start = marks.get(id)
  if (!start) return undefined
  marks.delete(id)
  const notes = textOf(start)!.split(' ').slice(1)
  const range = printedAt(TREE_MARK, start)?.range
  if (!range) unhidden(start as Element).removeAttribute(ROOT_MARK)
  return { notes, nodes: range ? [start, ...between(range), range[1]] : [start] }
}
