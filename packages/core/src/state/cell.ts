import { notes, type Source } from './source'

/** A source that can be written. `force` counts as a change even if the value is the same. */
export interface WritableSource<T> extends Source<T> {
  write(value: T, force?: boolean): void
}

/** Holds one value and tells its watchers when it changes. */
export class Cell<T> implements WritableSource<T> {
  private changes = 0
  private current = 0
  /** Where the present batch of writes started. */
  private start: [notes: number, value: T, version: number] | undefined = undefined
  private watchers: Set<{ notify: () => void }> | undefined = undefined

  constructor(private value: T) {}

  peek(): T {
    return this.value
  }

  version(): number {
    return this.current
  }

  watch(notify: () => void): () => void {
    const watchers = (this.watchers ??= new Set())
    // A wrapper, because one function may watch twice through a derived value.
    const watcher = { notify }
    watchers.add(watcher)
    return () => void watchers.delete(watcher)
  }

  write(value: T, force?: boolean): void {
    if (!force && Object.is(value, this.value)) return
    if (this.start?.[0] !== notes) this.start = [notes, this.value, this.current]
    const [, first, version] = this.start
    this.value = value
    // A value that comes back gets its version back, so that its readers find nothing changed.
    this.current = !force && version >= 0 && Object.is(value, first) ? version : ++this.changes
    if (force) this.start[2] = -1
    const errors: unknown[] = []
    for (const watcher of this.watchers ?? []) {
      try {
        watcher.notify()
      } catch (error) {
        // One subscriber's error must not leave the others out of date.
        errors.push(error)
      }
    }
    if (errors.length) throw errors[0]
  }
}
