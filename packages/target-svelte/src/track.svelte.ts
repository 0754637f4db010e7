import type { Instance } from 'vdtree/target'
import { touch } from './shared.js'

/**
 * Renders inside a Svelte effect, so that the component follows the `$state` that it reads,
 * however deep in its props, and the objects keep their identity.
 */
export function track(instance: Instance): () => void {
  let outcome: { error: unknown } | 'rendered' | undefined
  const stop = $effect.root(() => {
    $effect.pre(() => {
      if (outcome) return instance.invalidate()
      try {
        instance.render()
        touch(instance.output, instance)
        outcome = 'rendered'
      } catch (error) {
        outcome = { error }
      }
    })
  })
  if (typeof outcome !== 'object') return stop
  stop()
  throw outcome.error
}
