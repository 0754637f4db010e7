import { describe, fail } from '../errors'
import { NO_PROPS, TreeNode } from './node'
import type { VNode } from './types'

/** A `TrustedHTML`, which TypeScript's DOM library does not describe. */
interface TrustedMarkup {
  toJSON(): string
}

/**
 * A child that is inserted as markup. Never give it text that you have not sanitised.
 *
 * @example
 * <article>{raw(markdownToHtml(post))}</article>
 */
export function raw(html: string | TrustedMarkup): VNode {
  if (typeof html !== 'string' && typeof html?.toJSON !== 'function') {
    fail(`raw() takes a string, not ${describe(html)}`)
  }
  return new TreeNode('raw', html, NO_PROPS, undefined, undefined)
}
