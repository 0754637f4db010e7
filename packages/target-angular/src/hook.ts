import {
  afterNextRender,
  computed,
  DestroyRef,
  inject,
  isSignal,
  NgZone,
  signal,
  untracked,
  type Signal,
} from '@angular/core'
import { HookInstance } from 'vdtree-embedding'
import { injectOutlet } from './outer'
import { isServer } from './place'

let count = 0

/** A function for an injection context that runs one of the library's hooks, under the providers around the component. */
export function toHook<R>(hook: (...args: unknown[]) => R): (...args: unknown[]) => Signal<R> {
  return (...args) => {
    const [findOutlet] = injectOutlet()
    const zone = inject(NgZone)
    const turn = signal(0)
    const again = (): void => untracked(() => turn.update((count) => count + 1))
    const instance = new HookInstance(`h${count++}`, again)
    let hasRun = false
    let isDestroyed = false
    // The hook runs when the signal is first read, because the components around have no inputs yet.
    const result = computed(() => {
      if (!hasRun) instance.enter(untracked(findOutlet))
      hasRun = true
      turn()
      const given = args.map((value) => (isSignal(value) ? value() : value))
      const [value] = instance.run(() => hook(...given))
      if (!isServer())
        zone.runOutsideAngular(() => queueMicrotask(() => isDestroyed || instance.commit()))
      return value
    })
    afterNextRender(() => hasRun || findOutlet()?.hold(() => {}) || result())
    inject(DestroyRef).onDestroy(() => {
      isDestroyed = true
      instance.release()
    })
    return result
  }
}
