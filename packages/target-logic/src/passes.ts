/** After this many passes in a row, an element waits for a new task, so that timers and aborts can run. */
const PASSES_PER_TASK = 100

/** Thrown to end a pass that a newer one has replaced. It is never reported as an error. */
export const INTERRUPTED = /* @__PURE__ */ Symbol('interrupted')

export type Outcome = { result: unknown } | { error: unknown }

export function outcomeOf(work: Promise<unknown>): Promise<Outcome> {
  return work.then(
    (result) => ({ result }),
    (error) => ({ error }),
  )
}

interface Work {
  /** Runs the element and its descendants once. */
  pass(): Promise<unknown>
  /** Takes the outcome of a pass that no parent was waiting for. */
  announce(outcome: Outcome): void
  /** Marks the run as busy until the returned function is called. */
  begin(): () => void
}

/** Runs the passes over one element, one at a time. */
export class Passes {
  private isRunning = false
  private isWanted = false
  private count = 0
  /** Takes the outcome for the parent's latest visit. Earlier visits belong to passes that were abandoned. */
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

  /** As `request`, but resolves to the result of that pass. */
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
