// Vue, Svelte and Solid change their objects in place. As a dependency, such an object counts as new after each change.

import { rendering } from './current'

/** A function that gives the result of `compute`, and calls it again when the host's state that it read has changed. */
export type Derive = (object: object, compute: () => object) => (() => object) | undefined

const stamps = new WeakMap<Derive, WeakMap<object, (() => object) | undefined>>()

const isData = (value: unknown): value is object =>
  typeof value === 'object' &&
  !!value &&
  ([Object, Array].includes(value.constructor as never) ||
    value instanceof Map ||
    value instanceof Set)

function readAll(object: object): object {
  const all = new Set([object])
  for (const data of all)
    for (const value of data instanceof Map || data instanceof Set
      ? data.values()
      : Object.values(data))
      if (isData(value)) all.add(value)
  return {}
}

/** The dependencies of a hook, with a stamp in the place of each object that the component's host follows. */
export function stamped<D extends readonly unknown[] | undefined>(dependencies: D): D {
  const derive = (rendering as { host?: { derive?: Derive } } | undefined)?.host?.derive
  if (!derive || !dependencies?.some(isData)) return dependencies
  const known = stamps.get(derive) ?? stamps.set(derive, new WeakMap()).get(derive)!
  return dependencies.map((value) => {
    if (!isData(value)) return value
    if (!known.has(value))
      known.set(
        value,
        derive(value, () => readAll(value)),
      )
    return known.get(value)?.() ?? value
  }) as never
}
