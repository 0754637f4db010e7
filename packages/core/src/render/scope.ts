import type { Instance } from './instance'

/** The values that providers above a component give, nearest first. A scope never changes. */
export interface Scope {
  readonly key: object
  readonly value: unknown
  readonly outer: Scope | undefined
}

/** The nearest entry for `key`. */
export function lookUp(scope: Scope | undefined, key: object): Scope | undefined {
  while (scope && scope.key !== key) scope = scope.outer
  return scope
}

/** The key of the function that takes errors for the nearest `ErrorBoundary`. */
export const ERRORS = {}

/** The key of the nearest `Suspense`. */
export const SUSPENSE = {}

/** What async components and effects need of a `Suspense`. */
export interface SuspenseBoundary {
  /** Shows the fallback until the returned function is called. */
  wait(): () => void
  /** Keeps `resume` until the content is on show. Returns false if it already is. */
  hold(resume: () => void): boolean
  /** Makes a component that has thrown a promise wait for it, and then render again. */
  suspend(instance: Instance, promise: PromiseLike<unknown>): void
  /** Says that the content has changed. If it is hidden, the boundary renders again. */
  nudge(): void
}

/** The nearest `Suspense`. */
export function suspenseOf(scope: Scope | undefined): SuspenseBoundary | undefined {
  return lookUp(scope, SUSPENSE)?.value as SuspenseBoundary | undefined
}
