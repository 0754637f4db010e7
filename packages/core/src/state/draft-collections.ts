import { draftOf } from './container'
import type { Draft } from './draft'

/** A member of a drafted Map or Set. Their methods use internal slots, so a proxy alone cannot work. */
export function collectionMember(draft: Draft, name: PropertyKey): unknown {
  const member: unknown = Reflect.get(draft.latest, name)
  if (typeof member !== 'function' || name === 'constructor') return member

  return (...args: unknown[]): unknown => {
    const latest = draft.latest as Map<unknown, unknown> | Set<unknown>
    const [given, value] = args
    // A draft stands for the item that it was made from.
    const original = draftOf(given)?.base
    const key = original && latest.has(original) ? original : given
    const present = latest.has(key)

    if (name === 'get') return draft.child(key)
    if (name === 'has') return present
    if (name === 'set' || name === 'add') {
      if (!present || (name === 'set' && !draft.holds(key, value))) {
        member.call(draft.writable(), key, value)
        draft.children.delete(key)
      }
      return draft.proxy
    }
    if (name === 'delete') {
      draft.children.delete(key)
      return present && member.call(draft.writable(), key)
    }
    if (name === 'clear') {
      draft.children.clear()
      return latest.size ? member.call(draft.writable()) : undefined
    }
    // Everything else only reads, so it runs on a collection that holds the drafts.
    const keys = [...latest.keys()]
    const view =
      latest instanceof Map
        ? new Map(keys.map((key) => [key, draft.child(key)]))
        : new Set(keys.map((key) => draft.child(key)))
    if (name !== 'forEach') return member.apply(view, args)
    return view.forEach((item, key) =>
      (given as (...args: unknown[]) => void).call(value, item, key, draft.proxy),
    )
  }
}
