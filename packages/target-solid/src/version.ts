// Solid 1.9 and 2 behind one face. Only names that both export are imported, and nothing of their web packages.

import { createComponent, createContext, createEffect, createRenderEffect } from 'solid-js'
import {
  createRoot,
  createSignal,
  getOwner,
  onCleanup,
  runWithOwner,
  sharedConfig,
  untrack,
  type Component,
  type Owner,
} from 'solid-js'
import type { Scope } from 'vdtree/target'

/** Gives the trees inside a guest the scope of the tree around it. */
export const OUTER = /* @__PURE__ */ createContext<(() => Scope | undefined) | null>(null)

export const isTwo = (): boolean => typeof OUTER === 'function'

type Split = <T>(compute: () => T, apply: (value: T) => void, options?: object) => void

/** Follows what `compute` reads, and applies its result along with Solid's own changes to the page. */
export function follow<T>(compute: () => T, apply: (value: T) => void): void {
  if (isTwo())
    return (createRenderEffect as Split)(compute, (value) => void untrack(() => apply(value)))
  createRenderEffect(() => {
    const value = compute()
    untrack(() => apply(value))
  })
}

/** Runs `work` once Solid has put its nodes in the page, and again whenever what `compute` reads changes. */
export function afterInsertion(compute: () => unknown, work: () => void): void {
  if (isTwo()) return (createEffect as Split)(compute, () => void untrack(work))
  // Ahead of the consumer's `onMount`, which may need a ref.
  createEffect(() => (compute(), untrack(work)), undefined, { render: true })
}

export interface Trigger {
  read(): void
  pull(): void
}

/** A signal with no value, which may be written from anywhere. */
export function createTrigger(): Trigger {
  const [read, write] = createSignal(undefined, { equals: false, ownedWrite: true } as {
    equals: false
  })
  return { read, pull: () => write(undefined) }
}

/** Some content, resolved to nodes and text, with a scope for the trees inside it. */
export function provide(scope: () => Scope | undefined, content: () => unknown): () => unknown {
  const Provider = (isTwo() ? OUTER : OUTER.Provider) as Component<object>
  return createComponent(Provider, {
    value: scope,
    get children() {
      return content()
    },
  }) as unknown as () => unknown
}

/**
 * A root whose hydration keys start with `id`, so that they do not depend on what else has been rendered.
 * With no `id`, nothing in it is hydrated.
 */
export function createKeyedRoot<T>(id: string | undefined, work: (dispose: () => void) => T): T {
  const config = sharedConfig as {
    context?: object | undefined
    isClaiming?: (() => boolean) | undefined
  }
  const { context, isClaiming } = config
  if (!isTwo()) config.context = context && id ? { ...context, id, count: 0 } : undefined
  else if (!id) config.isClaiming = () => false
  try {
    // In Solid 1, a function with no parameter gets a root that has no context.
    return createRoot(
      (dispose) => work(dispose),
      isTwo() ? ({ id: id ?? 'v' } as never) : undefined,
    )
  } finally {
    if (isTwo()) config.isClaiming = isClaiming
    else config.context = context
  }
}

/** A root under an owner, which takes none of its hydration keys. */
export function createRootIn<T>(owner: Owner | null, work: (dispose: () => void) => T): T {
  return isTwo()
    ? runWithOwner(owner, () => createRoot(work, { id: 'v' } as never))!
    : createRoot(work, owner)
}

/** An owner for what is made later, which ends with the present one. */
export function createOwner(): Owner | null {
  const [owner, dispose] = createRoot((dispose) => [getOwner(), dispose] as const)
  onCleanup(dispose)
  return owner
}

/** Solid 2 throws one of these from a value that it is waiting for. */
export const isNotReady = (error: unknown): boolean =>
  isTwo() && error instanceof Error && 'source' in error && !error.message
