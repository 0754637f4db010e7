import { $PROXY, createMemo, createReaction, untrack, type Owner } from 'solid-js'
import { touch } from 'vdtree-embedding'
import { batch, type Instance } from 'vdtree/target'
import { createRootIn } from './version'

/** With no owner, since it outlives the component that first asks for it. It is collected with the store. */
export function derive(object: object, compute: () => object): (() => object) | undefined {
  return $PROXY in object ? createRootIn(null, (_) => createMemo(compute)) : undefined
}

/** Hands `owner` back through so many stack frames. A bundler would drop a call whose result is not used. */
function through(frames: number, owner: Owner | null): Owner | null {
  return frames ? (through(frames - 1, owner) ?? null) : owner
}

/** Renders so that the component follows the signals and stores that it reads, however deep in its props. */
export function track(instance: Instance, owner: Owner | null): () => void {
  // The stack must not end in Solid's own code, which would give a boundary an error that names no component.
  if (instance.depth > 50) owner = through(400, owner)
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
