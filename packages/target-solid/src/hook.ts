import { createMemo, createUniqueId, onCleanup, untrack, useContext } from 'solid-js'
import { HookInstance, membersOf } from 'vdtree-border'
import { afterInsertion, createTrigger, OUTER } from './version'

/** A primitive that runs one of the library's hooks, under the providers around the calling component. */
export function toHook<R>(hook: (...args: unknown[]) => R): (...args: unknown[]) => () => R {
  return (...args) => {
    const scope = useContext(OUTER)
    const turn = createTrigger()
    const instance = new HookInstance(`h${createUniqueId()}`, turn.pull)
    const run = createMemo(() => (turn.read(), instance.run(() => hook(...args), scope?.())))
    afterInsertion(run, () => instance.commit())
    onCleanup(() => instance.release())
    const read = (): R => run()[0]
    const members = untrack(() => membersOf(read, (get) => ({ get })))
    return Object.defineProperties(read, members)
  }
}
