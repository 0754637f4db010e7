import { fail } from '../errors'
import { isBinding, partOf, SOURCE, writableHandle, type Backed } from './handle'
import type { Source } from './source'
import type { State, Store } from './types'

/** Whether a value follows Svelte's store contract, as every handle does. */
export function isStore(value: unknown): value is Store<unknown> {
  return typeof (value as Partial<Store<unknown>> | undefined)?.subscribe === 'function'
}

const foreign = new WeakMap<object, unknown>()

/** The source behind a handle, or one that stands in for a store made elsewhere. */
export function sourceOf<T>(store: Store<T> & Backed<T>): Source<T> {
  if (store[SOURCE]) return store[SOURCE]
  if (!foreign.has(store)) foreign.set(store, storeSource(store))
  return foreign.get(store) as Source<T>
}

/** A full handle on any store. Writing to a read-only one is an error. */
export function handleOn<T>(store: Store<T> & { set?(value: T): void }): State<T> {
  const isOurs = isBinding<unknown>(store)
  if (isOurs && 'mutate' in store) return store as State<T>
  const write = (next: T): void => (store.set ? store.set(next) : fail('this state is read-only'))
  const handle = writableHandle(partOf(sourceOf(store), (value) => value, write))
  // A host's binding may have no drafts. What it says about form resets still holds.
  return isOurs ? (Object.setPrototypeOf(handle, store) as State<T>) : handle
}

function storeSource<T>(store: Store<T>): Source<T> {
  let value: T
  let version = 0
  let watchers = 0

  function watch(notify?: () => void): () => void {
    let started = false
    const subscription = store.subscribe((next) => {
      // A store may announce the same object again after changing it in place.
      if (!Object.is(next, value) || (started && typeof next === 'object')) version++
      value = next
      if (started) notify?.()
    })
    started = true
    watchers++
    return () => {
      watchers--
      if (typeof subscription === 'function') subscription()
      else subscription.unsubscribe()
    }
  }

  /**
   * A store has no getter, so the way to ask it is to subscribe. That lasts until the end of the
   * task's work, because a derived store makes a new value for each first subscriber.
   */
  function refresh(): void {
    if (!watchers) queueMicrotask(watch())
  }

  return {
    watch,
    peek() {
      refresh()
      return value
    },
    version() {
      refresh()
      return version
    },
  }
}
