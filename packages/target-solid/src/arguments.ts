// Solid runs a function that makes content once, and follows what it reads. So an object that the
// component makes anew in each render arrives as one that lasts, like props. The consumer's own keep their identity.

import { $PROXY, untrack } from 'solid-js'
import { isNode } from 'vdtree/target'
import type { Arguments } from './optional'
import { createTrigger } from './version'

type Members = Record<PropertyKey, unknown>

const isPlain = (value: unknown): value is Members =>
  Object(value) === value &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !($PROXY in (value as object))

const theirs = new WeakSet<object>()

function noteTheirs(value: unknown): void {
  const isList = Array.isArray(value) && !($PROXY in value)
  if ((!isList && !isPlain(value)) || theirs.has(value as object)) return
  theirs.add(value as object)
  // A getter may make content.
  for (const member of Object.values(Object.getOwnPropertyDescriptors(value)))
    noteTheirs(member.value)
}

class Lasting implements ProxyHandler<Members> {
  readonly proxy: Members = new Proxy({}, this)
  private readonly changed = createTrigger()
  private readonly calls: Members = Object.create(null)

  constructor(private latest: Members) {}

  write(next: Members): void {
    const { latest } = this
    const isSame = (key: string): boolean =>
      Object.is(latest[key], next[key]) ||
      (typeof latest[key] === 'function' && typeof next[key] === 'function')
    this.latest = next
    if (!Object.keys({ ...latest, ...next }).every(isSame)) this.changed.pull()
  }

  get(_: Members, key: PropertyKey): unknown {
    if (key === $PROXY) return this.proxy
    // Solid binds a handler once, so it gets one that lasts, and has nothing to follow.
    if (typeof this.latest[key] !== 'function' || !Object.hasOwn(this.latest, key))
      return this.read()[key]
    return (this.calls[key] ??= (...args: unknown[]) =>
      (this.latest[key] as ((...args: unknown[]) => unknown) | undefined)?.(...args))
  }

  has(_: Members, key: PropertyKey): boolean {
    return key === $PROXY || key in this.read()
  }

  ownKeys(): string[] {
    return Object.keys(this.read())
  }

  getOwnPropertyDescriptor(_: Members, key: PropertyKey): PropertyDescriptor | undefined {
    return Object.hasOwn(this.latest, key)
      ? { configurable: true, enumerable: true, get: () => this.proxy[key] }
      : undefined
  }

  private read(): Members {
    this.changed.read()
    return this.latest
  }
}

export function followArguments(first: unknown[], given: () => unknown): Arguments {
  const changed = createTrigger()
  const lasting: Lasting[] = []

  function convert(value: unknown, index: number): unknown {
    if (!isPlain(value) || isNode(value)) return value
    if (!theirs.has(value)) noteTheirs(untrack(given))
    if (theirs.has(value)) return value
    lasting[index]?.write(value)
    return (lasting[index] ??= new Lasting(value)).proxy
  }

  let shown = first.map(convert)
  return {
    read: () => (changed.read(), shown),
    write(args) {
      const next = args.map(convert)
      if (
        next.length === shown.length &&
        next.every((value, index) => Object.is(value, shown[index]))
      )
        return
      shown = next
      changed.pull()
    },
  }
}
