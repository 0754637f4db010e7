// Served by the Vite plugin in development. It is written in vdtree's own terms, so it works in every host.

import { createState, h, type Child, type Component, type State } from 'vdtree'
import { currentInstance, type ComponentTag, type Instance } from 'vdtree/target'

/** What stays of a component from one version of its module to the next. */
interface Family {
  /** What the module exports, and what hosts hold on to. */
  facade: ComponentTag
  latest: State<ComponentTag>
  /** Runs the latest version, and owns the state. Another one mounts the component afresh. */
  runner: State<ComponentTag>
  signature: string
}

const families = new Map<string, Family>()
const renderedWith = new WeakMap<Instance, unknown>()

/** Whether the component is rendering for the first time since an edit. Its memos and effects then run again. */
function isEdited(instance: Instance, version: unknown): boolean {
  // A server uses one instance for several components.
  const edited =
    instance.rendered && renderedWith.has(instance) && renderedWith.get(instance) !== version
  renderedWith.set(instance, version)
  if (edited) for (const hook of instance.hooks ?? []) hook.forget?.()
  return edited
}

function createRunner(id: string): ComponentTag {
  const runner: ComponentTag = (props, children) => {
    const family = families.get(id)!
    const instance = currentInstance()
    const latest = family.latest.get()
    const hookCount = instance.hooks?.length ?? 0
    // One that has been replaced may be asked to render once more.
    if (family.runner.get() === runner) {
      if (!isEdited(instance, latest)) return latest(props, children)
      // A custom hook in another file may have changed, which no signature shows.
      try {
        const output = latest(props, children)
        if (instance.hookCount === hookCount) return output
      } catch (error) {
        if (!/hooks were called in a different order/.test(`${error}`)) throw error
      }
      family.runner.set(createRunner(id))
    }
    instance.hookCount = hookCount
    return null
  }
  runner.displayName = ''
  return runner
}

/** The lasting stand-in for a function component. A new `signature` starts its state afresh. */
export function component(
  id: string,
  name: string,
  signature: string,
  version: ComponentTag,
): ComponentTag {
  let family = families.get(id)
  if (!family) {
    const runner = createState(createRunner(id))
    const facade: ComponentTag = (props) => h(runner.get() as () => Child, props)
    families.set(id, (family = { facade, latest: createState(version), runner, signature }))
  } else if (family.signature !== signature) {
    family.signature = signature
    family.runner.set(createRunner(id))
  }
  family.latest.set(version)
  const { facade } = family
  for (const member of Object.keys(facade)) Reflect.deleteProperty(facade, member)
  return Object.assign(facade, version, { displayName: name, source: version.source && id })
}

type Class = typeof Component

const classes = new Map<string, { first: Class; signature: string; edits: State<number> }>()

/** The first version of a class, with the methods of the latest. A new `signature` makes it another class. */
export function componentClass(id: string, signature: string, version: Class): Class {
  const known = classes.get(id)
  if (known?.signature === signature) {
    const { first, edits } = known
    const methods = Object.getOwnPropertyDescriptors(version.prototype) as PropertyDescriptorMap
    for (const name of Object.getOwnPropertyNames(first.prototype))
      if (!(name in methods)) Reflect.deleteProperty(first.prototype, name)
    Object.defineProperties(first.prototype, { ...methods, constructor: { value: first } } as never)
    edits.update((count) => count + 1)
    return first
  }
  const edits = createState(0)
  const { renderClass } = version
  version.renderClass = function (props) {
    edits.get()
    return renderClass.call(this, props)
  }
  classes.set(id, { first: version, signature, edits })
  return version
}

/** Makes a `withState` inside a component known by a place that an edit does not move. */
export function place<T extends object>(id: string, stateful: T): T {
  return Object.assign(stateful, { source: id })
}

const kept = new Map<string, unknown>()

/** A module's context or shared state: the same one, for as long as the call that makes it reads the same. */
export function keep<T>(id: string, value: T): T {
  if (!kept.has(id)) kept.set(id, value)
  return kept.get(id) as T
}

/** Whether a module's importers can go on with what they got from its last version. */
export function hasSameExports(previous: object, next: object): boolean {
  return Object.entries(previous).every(([name, value]) =>
    Object.is(value, Reflect.get(next, name)),
  )
}
