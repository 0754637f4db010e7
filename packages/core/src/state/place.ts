import { development, fail } from '../errors'
import { produce, startDraft, type Draft } from './draft'

const MARK = {}

/**
 * Finds the place that `getter` reads, by running it. Returns a function that gives `base` with
 * another value at that place.
 *
 * The place is the last one read, if the getter hands that value back untouched. A second run,
 * in which the last read gives a mark, proves it: `s.first + s.last` does not return the mark.
 */
export function findPlace<T, V>(base: T, getter: (value: T) => V): (value: V) => T {
  let reads = 0
  const root = startDraft(base, { onRead: (_draft, _key, value) => (reads++, value) })
  const result: unknown = getter(root)
  if (!reads && Object.is(result, root) && returnsMark(() => getter(MARK as T)))
    return (value) => value as unknown as T

  let remaining = reads
  const marked = startDraft(base, { onRead: (_draft, _key, value) => (--remaining ? value : MARK) })
  if (!returnsMark(() => getter(marked))) {
    fail(
      `the getter ${getter} names no single place`,
      undefined,
      development &&
        process.env.NODE_ENV !== 'production' &&
        'Return one field of plain objects, arrays or Maps, or pass a setter: bind(getter, (state, value) => …).',
    )
  }

  return (value) => {
    let last: [Draft, unknown]
    return produce(
      base,
      (draft) => {
        getter(draft)
        const [{ proxy }, key] = last
        if (proxy instanceof Map) proxy.set(key, value)
        else Reflect.set(proxy, key as string, value)
      },
      { onRead: (draft, key, found) => ((last = [draft, key]), found) },
    )
  }
}

function returnsMark(run: () => unknown): boolean {
  try {
    return run() === MARK
  } catch {
    return false
  }
}
