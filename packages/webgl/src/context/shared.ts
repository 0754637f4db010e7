/** A piece of context, as it is kept outside any canvas. Each canvas uploads it once for each version. */
export abstract class Shared {
  version = 0
  /** The canvases that have drawn with it. */
  readonly watchers = new Set<() => void>()

  protected changed(): void {
    this.version++
    for (const watcher of this.watchers) watcher()
  }
}
