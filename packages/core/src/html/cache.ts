/** Names can come from data, so a cache that they key stops growing here. */
const LIMIT = 2000

/** Keeps what was worked out for a name, while there is room, and returns it. */
export function remember<T>(cache: Map<string, T>, name: string, value: T): T {
  if (cache.size < LIMIT) cache.set(name, value)
  return value
}
