import { getContext, untrack } from 'svelte'
import { OUTLET } from './place.js'
import { HookInstance, membersOf } from './shared.js'

let count = 0

/** A function that runs one of the library's hooks, under the providers around the calling component. */
export function toHook<R>(
  hook: (...args: unknown[]) => R,
): (...args: unknown[]) => { readonly current: R } {
  return (...args) => {
    let turn = $state(0)
    const instance = new HookInstance(`h${count++}`, () => untrack(() => turn++))
    instance.enter(getContext(OUTLET))
    const run = $derived.by(() => {
      void turn
      return instance.run(() => hook(...args))
    })
    $effect(() => {
      void run
      untrack(() => instance.commit())
    })
    $effect(() => () => instance.release())
    const read = (): R => run[0]
    const members = membersOf(read, (get) => ({ get }))
    return Object.defineProperties({} as { current: R }, { ...members, current: { get: read } })
  }
}
