/** Something that changes and can be followed. Every handle has one behind it. */
export interface Source<T = unknown> {
  /** The latest value, read without following it. */
  peek(): T
  /** A number that changes when the value does. */
  version(): number
  /** Calls `notify` when the value may have changed, until the returned function is called. */
  watch(notify: () => void): () => void
}

let reader: Reader | undefined
/** Goes up whenever a reader notes a version. The writes in between are a batch. */
export let notes = 0

/** Reads a source, and makes the reader that is running follow it. */
export function read<T>(source: Source<T>): T {
  if (reader && !reader.seen?.has(source)) {
    ;(reader.seen ??= new Map()).set(source, source.version())
    notes++
  }
  return source.peek()
}

/** Makes `next` the one who follows what is read from now on. Returns the one before. */
export function swapReader(next: Reader | undefined): Reader | undefined {
  const previous = reader
  reader = next
  return previous
}

/** Runs `work` without following what it reads. */
export function untracked<T>(work: () => T): T {
  const previous = swapReader(undefined)
  try {
    return work()
  } finally {
    swapReader(previous)
  }
}

/**
 * Follows the sources that it read. Reading only takes notes, and `follow` subscribes, so a render
 * that is thrown away, or that runs on a server, leaves no subscription behind.
 */
export abstract class Reader {
  /** The sources of the latest run, each with the version that it had. */
  seen: Map<Source, number> | undefined = undefined
  private watching: Map<Source, () => void> | undefined = undefined

  /** Called when a followed source has changed. */
  abstract invalidate(): void

  /** The same, for a reader that checks `isStale` before it runs: the change may be undone by then. */
  protected notice(): void {
    this.invalidate()
  }

  isStale(): boolean {
    if (!this.seen) return false
    try {
      for (const [source, version] of this.seen) if (source.version() !== version) return true
      return false
    } catch {
      // A derived value threw. The next run reads it again, where the error can be handled.
      return true
    }
  }

  /** Subscribes to what the latest run read, and to nothing else. */
  follow(): void {
    const { seen } = this
    this.unfollow(seen)
    if (!seen) return
    const watching = (this.watching ??= new Map())
    for (const source of seen.keys())
      if (!watching.has(source)) watching.set(source, this.watch(source))
    if (this.isStale()) this.invalidate()
  }

  /** Ends the subscriptions, but for those in `keep`. */
  unfollow(keep?: Map<Source, number>): void {
    if (!this.watching) return
    for (const [source, stop] of this.watching) {
      if (keep?.has(source)) continue
      this.watching.delete(source)
      stop()
    }
  }

  private watch(source: Source): () => void {
    return source.watch(() => {
      try {
        if (source.version() === this.seen?.get(source)) return
      } catch {
        // As in `isStale`.
      }
      this.notice()
    })
  }
}
