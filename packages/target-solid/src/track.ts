import { createReaction, untrack, type Owner } from 'solid-js'
import { touch } from 'vdtree-border'
import { batch, type Instance } from 'vdtree/target'
import { createRootIn } from './version'

/** Renders so that the component follows the signals and stores that it reads, however deep in its props. */
export function track(instance: Instance, owner: Owner | null): () => void {
  let failure: { error: unknown } | undefined
  const stop = createRootIn(owner, (dispose) => {
    createReaction(() => untrack(() => batch(() => instance.invalidate())))(() => {
      try {
        instance.render()
        touch(instance.output, instance)
      } catch (error) {
        failure = { error }
      }
    })
    return dispose
  })
  if (!failure) return stop
  stop()
  throw failure.error
}
