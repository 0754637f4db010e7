import { cloneElement, type ReactElement, type ReactNode } from 'react'
import { development, warn } from 'vdtree/target'
import { optional } from '../optional'
import type { Key } from './content'

const keyOf = (item: ReactNode): string | null | undefined =>
  typeof item === 'object' ? (item as ReactElement | null)?.key : null

/** It may say yes in vain, but needs no set for a short list, or for keys that rise, as ids and indexes mostly do. */
function mayRepeat(list: ReactNode[]): boolean {
  let highest = -Infinity
  for (let index = 0; index < list.length; index++) {
    const key = keyOf(list[index])
    if (key == null) continue
    if (list.length > 8) {
      if (!(highest < (highest = +key))) return true
    } else for (let other = 0; other < index; other++) if (keyOf(list[other]) === key) return true
  }
  return false
}

/** React loses items that share a key, so a repeat goes by its index. */
function part(list: ReactNode[]): void {
  if (!mayRepeat(list)) return
  const seen = new Set<string>()
  list.forEach((item, index) => {
    const key = keyOf(item)
    if (key == null || seen.size < seen.add(key).size) return
    if (development && process.env.NODE_ENV !== 'production')
      warn(
        `duplicate key ${isNaN(+key) ? `"${key.replace(/^:/, '')}"` : key}`,
        optional.owner,
        'Give each item of an array its own key.',
      )
    list[index] = cloneElement(item as ReactElement, { key: `#${index}` })
  })
}

/** React turns keys into strings, yet `1` and `'1'` are different keys. So a string that starts with no letter gets a mark. */
export function reactKey(key: Key): Key {
  optional.part = part
  return typeof key === 'string' && !(key >= 'A') ? `:${key}` : (key ?? undefined)
}
