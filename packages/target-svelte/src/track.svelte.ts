import { untrack } from 'svelte'
import type { Instance } from 'vdtree/target'
import { touch } from './shared.js'

/** In a root of its own, since it outlives the component that first asks for it. */
export function derive(_: object, compute: () => object): () => object {
  let read!: () => object
  $effect.root(() => {
    const value = $derived.by(compute)
    read = () => value
  })
  return read
}

/**
 * Renders inside a Svelte effect, so that the component follows the `$state` that it reads,
 * however deep in its props, and the objects keep their identity.
 */
export function track(instance: Instance): () => void {
  let outcome: { error: unknown } | 'rendered' | undefined
  function render(): void {
    if (outcome) return instance.invalidate()
    try {
      instance.render()
      touch(instance.output, instance)
      outcome = 'rendered'
    } catch (error) {
      outcome = { error }
    }
  }
  function start(): void {
    try {
      $effect.pre(render)
    } catch {
      // Svelte allows no effect in a teardown. So nothing is followed, until the next render.
      untrack(render)
      queueMicrotask(render)
    }
  }
  let stop!: () => void
  // A root that is stopped while Svelte destroys its siblings makes it miss the later ones, so this has none.
  $effect.root(() => void (stop = $effect.root(start)))
  if (typeof outcome !== 'object') return stop
  stop()
  throw outcome.error
}
