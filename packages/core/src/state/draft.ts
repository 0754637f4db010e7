import { fail } from '../errors'
import { DRAFT, draftOf, shallowCopy, type Container } from './container'
import { collectionMember } from './draft-collections'
import { searchMethod } from './draft-search'

type Fields = Record<PropertyKey, unknown>

/** What the drafts of one `produce` share. */
export interface Run {
  finished?: boolean
  /** Sees each value as it is read, and may put another in its place. */
  onRead?(draft: Draft, key: unknown, value: unknown): unknown
}

function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set
}

function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Asking for the depth, not for `Object.prototype`, accepts objects from other frames.
  return (
    Array.isArray(value) || isCollection(value) || !prototype || !Object.getPrototypeOf(prototype)
  )
}

function itemAt(container: Container, key: unknown): unknown {
  if (container instanceof Set) return container.has(key) ? key : undefined
  return container instanceof Map ? container.get(key) : (container as Fields)[key as string]
}

/** One container being edited. It is its own proxy handler, and copies itself at the first write. */
export class Draft implements ProxyHandler<object> {
  /** The base until something is written, and the copy from then on. */
  latest: Container
  /** The drafts that were handed out for the containers inside this one. */
  readonly children = new Map<unknown, Draft>()
  /** The fields that were assigned an object, which may be or hold a draft. */
  readonly assigned: PropertyKey[] = []
  readonly proxy: Container

  constructor(
    readonly base: Container,
    readonly run: Run,
    /** The base was assigned during this run, so there may be drafts anywhere inside it. */
    readonly fresh: boolean,
  ) {
    this.latest = base
    this.proxy = this.createProxy()
  }

  /** The target is a stand-in, since a proxy must report a frozen target's values as they are. */
  createProxy(): Container {
    return new Proxy(Array.isArray(this.base) ? [] : {}, this) as Container
  }

  isChanged(): boolean {
    if (this.latest !== this.base) return true
    for (const child of this.children.values()) if (child.isChanged()) return true
    return false
  }

  writable(): Container {
    this.checkLive()
    return this.latest === this.base ? (this.latest = shallowCopy(this.base)) : this.latest
  }

  /** The value at `key`, as a draft if it is a container. */
  child(key: unknown): unknown {
    let value = itemAt(this.latest, key)
    let child = this.children.get(key) ?? draftOf(value)
    if (!child && isContainer(value))
      child = new Draft(value, this.run, this.fresh || value !== itemAt(this.base, key))
    if (child) {
      this.children.set(key, child)
      value = child.proxy
    }
    return this.run.onRead ? this.run.onRead(this, key, value) : value
  }

  /** Whether writing `value` at `key` would leave it as it is. */
  holds(key: unknown, value: unknown): boolean {
    const child = this.children.get(key)
    if (child?.proxy === value) return value !== undefined
    return Object.is(itemAt(this.latest, key), value) && !child?.isChanged()
  }

  private checkLive(): void {
    if (this.run.finished) fail('a draft was used after its mutate() had returned')
  }

  get(_: object, key: PropertyKey): unknown {
    if (key === DRAFT) return this
    this.checkLive()
    const { latest } = this
    if (isCollection(latest)) return collectionMember(this, key)
    const value = (latest as Fields)[key]
    if (Object.hasOwn(latest, key) || value === undefined) return this.child(key)
    return (Array.isArray(latest) && searchMethod(this, key)) || value
  }

  set(_: object, key: PropertyKey, value: unknown): boolean {
    if (Object.hasOwn(this.latest, key) && this.holds(key, value)) return true
    const copy = this.writable()
    if (key === 'length' && Array.isArray(copy)) {
      for (let index = value as number; index < copy.length; index++)
        this.children.delete(`${index}`)
    }
    put(copy, key, value)
    if (typeof value === 'object') this.assigned.push(key)
    this.children.delete(key)
    return true
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    this.children.delete(key)
    return !Object.hasOwn(this.latest, key) || delete (this.writable() as Fields)[key]
  }

  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.set(target, key, descriptor.value)
  }

  has(_: object, key: PropertyKey): boolean {
    return key in this.latest
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.latest)
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.base)
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const descriptor = Object.getOwnPropertyDescriptor(this.latest, key)
    return (
      descriptor && {
        value: (this.latest as Fields)[key],
        enumerable: descriptor.enumerable,
        writable: true,
        // Only an array's length exists on the stand-in, and must be reported as it is there.
        configurable: !Object.hasOwn(target, key),
      }
    )
  }
}

/** Assigns, taking `__proto__` for the name of a field like any other. */
function put(target: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    })
  } else (target as Fields)[key] = value
}

/** Replaces every draft in `value` by its result. `seen` keeps cycles and shared parts finite. */
function finish(value: unknown, seen: Set<unknown>): unknown {
  if (typeof value !== 'object' || !value) return value
  const draft = draftOf(value)
  if (draft && !draft.run.finished) return value
  if (draft && !draft.isChanged()) return draft.fresh ? finish(draft.base, seen) : draft.base
  if (draft && draft.latest === draft.base) draft.latest = shallowCopy(draft.base)
  const result = (draft?.latest ?? value) as Container
  // DOM nodes and binary data hold no drafts, and would take long to search.
  if (seen.has(result) || (!draft && (result instanceof EventTarget || ArrayBuffer.isView(result))))
    return result
  seen.add(result)

  // What an old container still holds at its old place cannot contain a draft, unless one was handed out.
  const old = draft && !draft.fresh ? draft.base : undefined
  const settle = (key: unknown, item: unknown): unknown => {
    const child = draft?.children.get(key)
    return child
      ? finish(child.proxy, seen)
      : old && item === itemAt(old, key)
        ? item
        : finish(item, seen)
  }
  if (isCollection(result)) {
    const before = [...result.entries()]
    const after = before.map(([key, item]) => [
      draftOf(key) ? finish(key, seen) : key,
      settle(key, item),
    ])
    if (
      after.some(
        ([key, item], index) =>
          !Object.is(key, before[index]![0]) || !Object.is(item, before[index]![1]),
      )
    ) {
      result.clear()
      for (const [key, item] of after) {
        if (result instanceof Map) result.set(key, item)
        else result.add(item)
      }
    }
  } else {
    for (const key of old
      ? ([...draft!.children.keys(), ...draft!.assigned] as string[])
      : Reflect.ownKeys(result)) {
      const item = (result as Fields)[key]
      const settled = settle(key, item)
      if (!Object.is(settled, item)) put(result, key, settled)
    }
  }
  return result
}

/** The draft for a root value, or the value itself if it is no container. */
export function startDraft<T>(base: T, run: Run): T {
  return isContainer(base) ? (new Draft(base, run, false).proxy as T) : base
}

/** Runs `change` on a draft of `base`. Returns the result, which shares what was not touched. */
export function produce<T>(base: T, change: (draft: T) => unknown, run: Run = {}): T {
  const root = startDraft(base, run)
  try {
    change(root)
  } finally {
    run.finished = true
  }
  return draftOf(root) ? (finish(root, new Set()) as T) : base
}
