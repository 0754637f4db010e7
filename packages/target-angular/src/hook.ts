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
import { HookInstance } from 'vdtree-border'
import { injectOuter, type Outer } from './outer'
import { isServer } from './place'

let count = 0

/** A function for an injection context that runs one of the library's hooks, under the providers around the component. */
export function toHook<R>(hook: (...args: unknown[]) => R): (...args: unknown[]) => Signal<R> {
  return (...args) => {
    const [findOuter] = injectOuter()
    const zone = inject(NgZone)
    const turn = signal(0)
    const again = (): void => untracked(() => turn.update((count) => count + 1))
    const instance = new HookInstance(`h${count++}`, again)
    let outer: [Outer | undefined] | undefined
    let isDestroyed = false
    // It first runs when it is read: the components around have no inputs yet.
    const result = computed(() => {
      if (!outer) (outer = [untracked(findOuter)])[0]?.listeners.add(again)
      turn()
      const given = args.map((value) => (isSignal(value) ? value() : value))
      const [value] = instance.run(() => hook(...given), outer[0]?.scope)
      if (!isServer())
        zone.runOutsideAngular(() => queueMicrotask(() => isDestroyed || instance.commit()))
      return value
    })
    afterNextRender(() => outer ?? (findOuter()?.isKnown === false || result()))
    inject(DestroyRef).onDestroy(() => {
      isDestroyed = true
      outer?.[0]?.listeners.delete(again)
      instance.release()
    })
    return result
  }
}
