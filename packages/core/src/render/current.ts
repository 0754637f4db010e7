// The component that is rendering, and what its hooks ask of it.

import { development, fail } from '../errors'
import type { Instance } from './instance'
import type { Scope } from './scope'

/** What a hook keeps from render to render. */
export interface Hook {
  /** Another one at its position means that the order changed. Not its function, of which a minifier may inline a copy. */
  readonly kind: string
  /** The render has reached the page. */
  commit?(): void
  /** The component has left the page. A host may bring it back with another `commit`. */
  release?(): void
  /** Hot reload has replaced its code, so it must run again even if its dependencies are the same. */
  forget?(): void
}

/** The component whose function is running. */
export let rendering: Instance | undefined

export function setRendering(instance: Instance | undefined): void {
  rendering = instance
}

export function failHookOrder(instance: Instance): never {
  fail(
    'hooks were called in a different order than before',
    instance,
    development &&
      process.env.NODE_ENV !== 'production' &&
      'Call hooks at the top of the component, never in a condition or a loop or after an early return.',
  )
}

/** The component that is calling a hook. */
export function currentInstance(): Instance {
  return (
    rendering ??
    fail(
      'a hook was called outside a render',
      undefined,
      development &&
        process.env.NODE_ENV !== 'production' &&
        'Call hooks in a component that vdtree renders, and before its first await.',
    )
  )
}

/** The calling component's next hook. `create` makes it on the first render. */
export function useHook<H extends Hook>(kind: string, create: (instance: Instance) => H): H {
  const instance = currentInstance()
  const hooks = (instance.hooks ??= [])
  const index = instance.hookCount++
  const hook = hooks[index] ?? (instance.rendered ? undefined : (hooks[index] = create(instance)))
  return hook && hook.kind === kind ? (hook as H) : failHookOrder(instance)
}

/** For targets: the calling component's whole scope. It renders again when any of it changes. */
export function useScope(): Scope | undefined {
  const instance = currentInstance()
  ;(instance.contexts ??= []).push(instance)
  return instance.scope
}

/** Gives `value` to everything that the calling component renders. */
export function provide(key: object, value: unknown): void {
  const instance = currentInstance()
  const { scope, innerScope } = instance
  if (innerScope === scope || !Object.is(innerScope!.value, value))
    instance.innerScope = { key, value, outer: scope }
}
