/** What the elements of one run share. */
export class Session {
  private busy = 0

  constructor(
    readonly words: object,
    /** Called whenever no element is running any more. */
    private readonly onQuiet: () => void,
    /** Takes an error that nothing has handled. */
    readonly fail: (error: unknown) => void,
  ) {}

  /** Counts some work until it has settled. */
  async during<T>(work: Promise<T>): Promise<T> {
    this.busy++
    try {
      return await work
    } finally {
      if (!--this.busy) this.onQuiet()
    }
  }
}
