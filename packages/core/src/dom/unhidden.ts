const PAST_NAMES: ProxyHandler<object> = {
  get(node, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(node), name, node)
    return typeof member === 'function' ? member.bind(node) : member
  },
  set: (node, name, value) => Reflect.set(Object.getPrototypeOf(node), name, value, node),
}

/**
 * A node, for reaching its members. A field named `style` hides that member of its form, and an
 * image does the same to the document, so for those two this is a stand-in. Never pass it to the DOM.
 */
export function unhidden<T extends object>(node: T): T {
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument'
    ? new Proxy<T>(node, PAST_NAMES)
    : node
}

/** The methods of a document, which no element's name can hide. It is faster than `unhidden`. */
export const methodsOf: (document: Document) => Document = Object.getPrototypeOf
