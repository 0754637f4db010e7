// What a selector says of the page around a shadow root.

import parser, { type Node, type Selector } from 'postcss-selector-parser'

/** The selectors of a list. One that cannot be parsed is left to the browser. */
function parse(list: string): Selector[] {
  try {
    return parser().astSync(list, { lossless: false }).nodes
  } catch {
    return []
  }
}

const isRootNode = ({ type, value = '' }: Node): boolean =>
  type === 'tag' ? /^(html|body)$/i.test(value) : type === 'pseudo' && value === ':root'

/** `:where(:root)` is the root too. */
function hasRoot(compound: Node[]): boolean {
  return compound.some(
    (node) =>
      isRootNode(node) ||
      (isGroup(node) && node.nodes.some(({ nodes }) => isCompound(nodes) && hasRoot(nodes))),
  )
}

const isGroup = (node: Node): node is parser.Pseudo =>
  node.type === 'pseudo' && /^:(is|where)$/.test(node.value)

const isCompound = (nodes: Node[]): boolean => !nodes.some(({ type }) => type === 'combinator')

/** What one selector selects: the page's root or body, some other element by itself, or one by its place. */
export function subjectOf(selector: string): 'root' | 'element' | 'placed' {
  const { nodes } = parse(selector)[0] ?? {}
  if (!nodes) return 'placed'
  const last = nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1)
  if (hasRoot(last)) return 'root'
  return isCompound(nodes) && nodes.some(({ type }) => type === 'class' || type === 'attribute')
    ? 'element'
    : 'placed'
}

/** Where themes and directions are switched, by the custom of the web. */
const SWITCH = /(^|[^a-z])(dark|light|theme|dir\b)/i

/**
 * For each ancestor in a list that may be outside the shadow root: the selectors that have it, with
 * the host allowed in its place. `:is` keeps their specificity. `themes` are known to be such ancestors.
 */
export function acrossBorder(
  list: string,
  themes: Set<string>,
  isNested: boolean,
): Map<string, string[]> {
  const found = new Map<string, string[]>()
  for (const whole of /\s/.test(list) ? parse(list) : []) {
    const visit = (selector: Selector, isRelative: boolean): void => {
      const { nodes } = selector
      for (const group of nodes.filter(isGroup))
        for (const inner of group.nodes) visit(inner, false)
      const end = nodes.findIndex(({ type }) => type === 'combinator')
      const compound = nodes.slice(0, end)
      const text = compound.join('')
      if (end < 1 || nodes[end]!.value !== ' ' || isRelative || /&|:host/.test(text)) return
      if (!hasRoot(compound) && !themes.has(text) && !SWITCH.test(text)) return
      selector.nodes = [
        parser.string({ value: `:is(${text}, :where(:host))` }),
        ...nodes.slice(end),
      ]
      found.set(text, [...(found.get(text) ?? []), `${whole}`])
      selector.nodes = nodes
    }
    visit(whole, isNested && !`${whole}`.includes('&'))
  }
  return found
}
