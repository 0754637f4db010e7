import { createMemo, createUniqueId, onCleanup, untrack, useContext } from 'solid-js'
import { HookInstance, membersOf } from 'vdtree-embedding'
import { afterInsertion, createTrigger, OUTLET } from './version'

/** A primitive that runs one of the library's hooks, under the providers around the calling component. */
export function toHook<R>(hook: (...args: unknown[]) => R): (...args: unknown[]) => () => R {
  return (...args) => {
    const turn = createTrigger()
    const instance = new HookInstance(`h${createUniqueId()}`, turn.pull)
    instance.enter(useContext(OUTLET) ?? undefined)
    const run = createMemo(() => (turn.read(), instance.run(() => hook(...args))))
    afterInsertion(run, () => instance.commit())
    onCleanup(() => instance.release())
    const read = (): R => run()[0]
    const members = untrack(() => membersOf(read, (get) => ({ get })))
    return Object.defineProperties(read, members)
  }
}
