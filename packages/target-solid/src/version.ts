// One interface for Solid 1.9 and 2. Only names that both export are imported, and nothing of their web packages.

import { createComponent, createContext, createEffect, createRenderEffect } from 'solid-js'
import {
  createMemo,
  createReaction,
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
import type { Outlet } from 'vdtree-embedding'

/** Lets the trees inside a guest continue the tree around it. */
export const OUTLET = /* @__PURE__ */ createContext<Outlet | null>(null)

export const isTwo = (): boolean => typeof OUTLET === 'function'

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

/** As `follow`. Solid 1 applies it ahead of all its effects, which may look at the page, unless a transition is running. */
export function followEarly<T>(read: () => T, apply: (value: T) => void): void {
  follow(read, apply)
  if (isTwo()) return
  createMemo(() => {
    const value = read()
    // Only a computation that is made in a transition has this.
    const isHeld = createMemo(() => 'tState' in getOwner()!)
    untrack(() => isHeld() === false && apply(value))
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

/** Some content, resolved to nodes and text, with an outlet for the trees inside it. */
export function provide(outlet: Outlet, content: () => unknown): () => unknown {
  const Provider = (isTwo() ? OUTLET : OUTLET.Provider) as Component<object>
  return createComponent(Provider, {
    value: outlet,
    get children() {
      return content()
    },
  }) as unknown as () => unknown
}

/**
 * Runs `work` with hydration keys that start with `id`, so that they do not depend on what else has been
 * rendered. With no `id`, nothing in it is hydrated.
 */
export function withKeys<T>(id: string | undefined, work: () => T): T {
  const config = sharedConfig as {
    context?: object | undefined
    isClaiming?: (() => boolean) | undefined
  }
  const { context, isClaiming } = config
  if (!isTwo()) config.context = context && id ? { ...context, id, count: 0 } : undefined
  else if (!id) config.isClaiming = () => false
  try {
    return isTwo() ? createRoot(work, { id: id ?? 'v' } as never) : work()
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

/** An owner for what is made later. It ends with the present one, but not before a transition that ends that is over. */
export function createOwner(onEnd?: () => void): Owner | null {
  let owner: Owner | null = null
  const start = (): void => void ((owner = getOwner()), onEnd && onCleanup(onEnd))
  if (isTwo()) createRoot(start)
  else createReaction(() => {})(start)
  return owner
}

/** Solid 2 throws one of these from a value that it is waiting for. */
export const isNotReady = (error: unknown): boolean =>
  isTwo() && error instanceof Error && 'source' in error && !error.message
