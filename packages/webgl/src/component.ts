import { useContext, useImperativeHandle, useLayoutEffect, useRef, type Ref } from 'vdtree'
import { SceneContext } from './canvas'
import { Command, type DrawOptions } from './command'
import { sharedScene, type Slot } from './scene'
import type { Value } from './values'

/** The props of one instance. A missing one has its default. */
export type InstanceProps<P> = { [K in keyof P]?: P[K] extends number ? number : ArrayLike<number> }

declare const INSTANCE: unique symbol

/** An instance that was added with no tree. */
export interface Instance {
  readonly [INSTANCE]: true
}

/** What the `ref` of an instance in a tree gets. */
export interface InstanceHandle<P> {
  /** Changes some props, with no render. Those that the tree gives come back with its next render. */
  update(props: InstanceProps<P>): void
}

type TreeProps<P> = InstanceProps<P> & { ref?: Ref<InstanceHandle<P>> }

/** What `component` returns. Its methods work when detached. */
export interface DrawComponent<P> {
  (props: TreeProps<P>): null
  displayName: string
  /** Adds an instance, which every `Canvas` draws. */
  addInstance(props?: InstanceProps<P>): Instance
  /** Changes some of an instance's props, and keeps the others. */
  updateInstance(instance: Instance, props: InstanceProps<P>): void
  deleteInstance(instance: Instance): void
}

/**
 * Makes a component of a draw call. All its instances on a canvas are drawn at once.
 *
 * @example
 * const Dot = component({ props: { at: [0, 0] }, count: 1, mode: 'points', vertex, fragment })
 * const Dots = () => <Canvas><Dot at={[0.5, 0]} /><Dot /></Canvas>
 */
export function component<P extends Record<string, Value> = Record<never, never>>(
  options: DrawOptions<P>,
): DrawComponent<P> {
  const command = new Command(options)

  function Draw({ ref, ...props }: TreeProps<P>): null {
    const scene = useContext(SceneContext)
    const slot = useRef<Slot>()
    const given = useRef<string[]>([])
    useLayoutEffect(
      () => () => {
        if (slot.current) scene.batchOf(command).delete(slot.current)
        slot.current = undefined
      },
      [scene],
    )
    useLayoutEffect(() => {
      const batch = scene.batchOf(command)
      // One that is no longer given goes back to its default, and one that never was is left to the ref.
      const gone = Object.fromEntries(given.current.map((name) => [name, undefined]))
      given.current = Object.keys(props)
      if (slot.current) batch.update(slot.current, { ...gone, ...props })
      else slot.current = batch.add(props)
    })
    useImperativeHandle(
      ref,
      () => ({ update: (next) => scene.batchOf(command).update(slot.current!, next) }),
      [scene],
    )
    return null
  }

  return Object.assign(Draw, {
    displayName: command.name,
    addInstance: (props = {}) => sharedScene.batchOf(command).add(props) as unknown as Instance,
    updateInstance: (instance: Instance, props: InstanceProps<P>) =>
      sharedScene.batchOf(command).update(instance as unknown as Slot, props),
    deleteInstance: (instance: Instance) =>
      sharedScene.batchOf(command).delete(instance as unknown as Slot),
  })
}
