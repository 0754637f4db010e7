import { draftOf, shallowCopy } from './container'
import type { Draft } from './draft'

type Predicate = (item: unknown, index: number, array: unknown) => unknown
type Search = (this: unknown[], ...args: unknown[]) => unknown

/**
 * Tests an item that has a draft. A predicate may compare with the draft, or with the item that
 * `get()` gave, or look at current values; trying it on look-alikes shows which of these it does.
 */
function testDrafted(draft: Draft, test: (item: unknown) => boolean): boolean {
  const current = test(draft.proxy)
  if (current !== test(draft.createProxy())) return current
  const original = test(draft.base)
  return !draft.isChanged() || original !== test(shallowCopy(draft.base)) ? original : current
}

/**
 * An array method that searches. It compares by the items that `get()` gave, which also spares
 * making a draft for each item that it passes, and returns drafts of what it found.
 */
export function searchMethod(array: Draft, name: PropertyKey): unknown {
  if (typeof name !== 'string') return undefined
  const draftAt = (index: number): Draft | undefined =>
    (array.children.size ? array.children.get(`${index}`) : undefined) ??
    draftOf((array.latest as unknown[])[index])
  const run = (method: string, items: unknown, ...args: unknown[]): unknown =>
    (Reflect.get([], method) as Search).apply(items as unknown[], args)

  if (/^(includes|indexOf|lastIndexOf)$/.test(name)) {
    return (wanted: unknown, ...rest: unknown[]) => {
      const items = (array.latest as unknown[]).map((item, index) => draftAt(index)?.base ?? item)
      return run(name, items, draftOf(wanted)?.base ?? wanted, ...rest)
    }
  }
  if (!/^(find(Last)?(Index)?|filter|some|every)$/.test(name)) return undefined

  return (predicate: Predicate, self?: unknown) => {
    const hasDrafts = array.fresh || array.children.size > 0 || array.assigned.length > 0
    const testAny = (item: unknown, index: number): unknown => {
      const draft = draftAt(index)
      return draft
        ? testDrafted(draft, (candidate) => !!predicate.call(self, candidate, index, array.proxy))
        : predicate.call(self, item, index, array.proxy)
    }
    const test = hasDrafts || self || predicate.length > 2 ? testAny : (predicate as typeof testAny)
    if (name === 'filter') {
      return (array.latest as unknown[]).flatMap((item, index) =>
        test(item, index) ? [array.child(`${index}`)] : [],
      )
    }
    if (name !== 'find' && name !== 'findLast') return run(name, array.latest, test)
    const items = array.latest as unknown[]
    const index = name === 'find' ? items.findIndex(test) : items.findLastIndex(test)
    return index < 0 ? undefined : array.child(`${index}`)
  }
}
