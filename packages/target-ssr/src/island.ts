import type { Child } from 'vdtree'
import { describe, fail } from 'vdtree/target'

export function checkIdPrefix(idPrefix: string): string {
  // It also goes into comments and scripts.
  const isValid = typeof idPrefix === 'string' && /^[\w-]+$/.test(idPrefix)
  return isValid
    ? idPrefix
    : fail(`idPrefix may hold letters, digits, _ and -, but is ${describe(idPrefix)}`)
}

/**
 * Marks the part of a larger page that the browser hydrates. The ids inside it are those that
 * `hydrate` gives with the same `idPrefix`, whatever is around it.
 */
export function Island(props: { idPrefix: string; children?: Child }): Child {
  checkIdPrefix(props.idPrefix)
  return props.children
}
