import { unhidden } from './unhidden'

/**
 * Some elements in the order of the page, also across shadow roots, and the nodes around them.
 * Sorting would take quadratic time, as a browser walks the siblings for each comparison.
 */
export function inPageOrder(elements: Element[]): [sorted: Element[], ancestors: Node[]] {
  const below = new Map<Node | undefined, Set<Node>>()
  for (const element of elements)
    for (let node: Node | undefined = element; node;) {
      const parent: Node | undefined =
        node.nodeType === 11 ? (node as ShadowRoot).host : (unhidden(node).parentNode ?? undefined)
      const known = below.get(parent)
      below.set(parent, (known ?? new Set<Node>()).add(node))
      node = known ? undefined : parent
    }

  const [wanted, sorted] = [new Set<Node>(elements), [] as Element[]]
  function visit(parent: Node | undefined): void {
    const children = below.get(parent) ?? new Set()
    const inOrder =
      parent && children.size > 1
        ? [
            ...[...children].filter(({ nodeType }) => nodeType === 11),
            ...unhidden(parent).childNodes,
          ]
        : children
    for (const child of inOrder) {
      if (!children.has(child)) continue
      if (wanted.has(child)) sorted.push(child as Element)
      visit(child)
    }
  }
  visit(undefined)
  return [sorted, [...below.keys()].filter((node) => !!node)]
}
