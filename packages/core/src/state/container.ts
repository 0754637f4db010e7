import type { Draft } from './draft'

export type Container =
  Record<PropertyKey, unknown> | unknown[] | Map<unknown, unknown> | Set<unknown>

/** A draft's proxy answers to this key. A WeakMap would keep each run's copies alive past the young collection. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol('draft')

export function draftOf(value: unknown): Draft | undefined {
  return typeof value === 'object' ? (value as { [DRAFT]?: Draft } | null)?.[DRAFT] : undefined
}

export function shallowCopy(base: Container): Container {
  if (Array.isArray(base)) return base.slice()
  if (base instanceof Map) return new Map(base)
  if (base instanceof Set) return new Set(base)
  return Object.getPrototypeOf(base) ? { ...base } : Object.assign(Object.create(null), base)
}
