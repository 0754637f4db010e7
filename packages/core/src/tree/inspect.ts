// Questions that a target asks of content before it hands it to a host with a diff of its own.

import { itemsOf } from './children'
import { isNode } from '../node/node'
import type { Key } from '../node/types'

/** The indexes of the items whose key has come before. */
export function repeatedKeys(items: readonly unknown[]): Set<number> | undefined {
  // Keys that only rise, as ids and indexes mostly do, cannot repeat.
  let highest = -Infinity
  let index = 0
  for (; index < items.length; index++) {
    const item = items[index]
    const key = isNode(item) ? item.key : undefined
    if (key !== undefined && !(typeof key === 'number' && highest < (highest = key))) break
  }
  if (index === items.length) return undefined
  const seen = new Set<Key | undefined>()
  const repeats = new Set<number>()
  items.forEach((item, index) => {
    if (isNode(item) && seen.size === seen.add(item.key).size) repeats.add(index)
  })
  return repeats.size ? repeats : undefined
}

/** Content as one string, if there is only text in it. With `withRaw`, markup counts as text. */
export function plainText(content: unknown, withRaw: boolean): string | undefined {
  if (content == null || typeof content === 'boolean') return ''
  if (typeof content !== 'object')
    return typeof content === 'function' ? undefined : String(content)
  if (isNode(content)) {
    if (content.kind === 'raw') return withRaw ? `${content.tag}` : undefined
    return content.kind === 'fragment' ? plainText(content.content, withRaw) : undefined
  }
  const texts = itemsOf(content)?.map((item) => plainText(item, withRaw))
  return !texts || texts.includes(undefined) ? undefined : texts.join('')
}
