/** An element that runs again and again without a pause lets timers in, and so an abort, this often. */
const PASSES_PER_TASK = 100

/** Ends a pass that has been given up. It is no error of the element's. */
export const INTERRUPTED = /* @__PURE__ */ Symbol('interrupted')

export type Outcome = { result: unknown } | { error: unknown }

export function outcomeOf(work: Promise<unknown>): Promise<Outcome> {
  return work.then(
    (result) => ({ result }),
    (error) => ({ error }),
  )
}

interface Work {
  /** Goes over the element once. */
  pass(): Promise<unknown>
  /** Takes the outcome of a pass that no parent was waiting for. */
  announce(outcome: Outcome): void
  /** Says that passes have begun, until the result is called. */
  begin(): () => void
}

/** Runs the passes over one element, one at a time. */
export class Passes {
  private isRunning = false
  private isWanted = false
  private count = 0
  /** The parent's latest visit. An earlier one is from a pass that has been given up. */
  private visitor: ((outcome: Outcome) => void) | undefined
  private interrupt: (() => void) | undefined

  constructor(private readonly work: Work) {}

  /** A parent is waiting for its result. */
  get isAwaited(): boolean {
    return !!this.visitor
  }

  /** Asks for a pass that starts after now. */
  request(): void {
    this.isWanted = true
    if (this.isRunning) this.hurry()
    else void this.loop()
  }

  /** The same, for a parent that wants the result. */
  visit(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.visitor = (outcome) =>
        'error' in outcome ? reject(outcome.error) : resolve(outcome.result)
      this.request()
    })
  }

  /**
   * Waits for descendants. They may run for ever, and the next pass may be the one that removes them,
   * so this pass is given up, with a call of `onInterrupt`, if it keeps the next waiting for a task.
   */
  waitFor<T>(descendants: Promise<T>, onInterrupt: () => void): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      descendants.then(resolve, reject)
      this.interrupt = () => (onInterrupt(), reject(INTERRUPTED))
      if (this.isWanted) this.hurry()
    }).finally(() => (this.interrupt = undefined))
  }

  private hurry(): void {
    const { interrupt } = this
    if (interrupt) setTimeout(() => this.interrupt === interrupt && interrupt())
  }

  private async loop(): Promise<void> {
    this.isRunning = true
    const done = this.work.begin()
    while (this.isWanted) {
      // Never at once: the request may come from a render or an effect.
      await (++this.count % PASSES_PER_TASK ? null : new Promise((resolve) => setTimeout(resolve)))
      this.isWanted = false
      const { visitor } = this
      const outcome = await outcomeOf(this.work.pass())
      if (('error' in outcome && outcome.error === INTERRUPTED) || visitor !== this.visitor)
        continue
      this.visitor = undefined
      if (visitor) visitor(outcome)
      else this.work.announce(outcome)
    }
    this.isRunning = false
    done()
  }
}
