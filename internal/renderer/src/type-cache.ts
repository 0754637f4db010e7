import type { ComponentTag } from 'vdtree/target'

/** One type of the host's for each component, so that the host tells them apart and its tools show their names. */
export function typeCache<T>(create: (tag: ComponentTag) => T): (tag: ComponentTag) => T {
  const byTag = new WeakMap<object, T>()
  const bySource = new Map<string, T>()
  return (tag) => {
    const { source } = tag
    let type = source ? bySource.get(source) : byTag.get(tag)
    if (!type) {
      type = create(tag)
      if (source) bySource.set(source, type)
      else byTag.set(tag, type)
    }
    return type
  }
}
