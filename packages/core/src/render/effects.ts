import { stamped } from './changed'
import { sameDependencies, type Dependencies } from './hooks'
import { useHook, type Hook } from './current'
import type { Instance } from './instance'
import { sortByTurn } from './order'
import { flush, orderJobs, queueJob, type Job, type Phase } from './scheduler'
import { suspenseOf } from './scope'

/** An effect. It may return a function that undoes it. */
export type Effect = () => void | (() => void)

interface Request {
  effect: Effect
  dependencies: Dependencies | undefined
}

class EffectHook implements Hook, Job {
  /** What the latest render asked for. It counts only once that render is committed. */
  request!: Request
  private committed: Request | undefined
  private due: Effect | undefined
  private cleanup: (() => void) | undefined
  private held = false

  constructor(
    readonly kind: Phase,
    private readonly owner: Instance,
  ) {}

  commit(): void {
    const { request, committed } = this
    if (request === committed || sameDependencies(request.dependencies, committed?.dependencies))
      return
    this.committed = request
    this.due = request.effect
    queueJob(this.kind, this)
  }

  prepare(): void {
    if (!this.due) return
    // Content behind a fallback is not in the document yet, so its effects wait.
    this.held =
      this.kind !== 'attach' &&
      !!suspenseOf(this.owner.scope)?.hold(() => queueJob(this.kind, this))
    if (!this.held) this.takeCleanup()()
  }

  run(): void {
    const { due, owner } = this
    if (!due || this.held) return
    this.due = undefined
    owner.attempt(() => {
      const cleanup = due()
      if (typeof cleanup === 'function') this.cleanup = cleanup
    })
    // The effect may have unmounted its own component.
    if (owner.released) this.takeCleanup()()
  }

  release(): void {
    this.committed = this.due = undefined
    if (!this.cleanup) return
    if (this.kind !== 'passive') this.takeCleanup()()
    else queueJob(this.kind, { prepare: this.takeCleanup(), run() {} })
  }

  forget(): void {
    this.committed = undefined
  }

  private takeCleanup(): () => void {
    const { cleanup } = this
    this.cleanup = undefined
    return () => cleanup && this.owner.attempt(cleanup)
  }
}

function useEffectIn(phase: Phase, effect: Effect, dependencies: Dependencies | undefined): void {
  useHook(phase, (instance) => new EffectHook(phase, instance)).request = {
    effect,
    dependencies,
  }
}

let isListening = false

/** An effect that ran after the user's next edit could write an older value over it. */
function runBeforeEdits(): void {
  isListening = true
  if (typeof document === 'object')
    for (const type of ['keydown', 'beforeinput', 'pointerdown'])
      globalThis.addEventListener?.(type, () => flush(true), true)
}

/**
 * Runs `effect` soon after the render is on the page, and again when a dependency has changed.
 *
 * @example
 * useEffect(() => {
 *   const timer = setInterval(tick, 1000)
 *   return () => clearInterval(timer)
 * }, [tick])
 */
export function useEffect(effect: Effect, dependencies?: Dependencies): void {
  if (!isListening) runBeforeEdits()
  orderJobs(sortByTurn)
  useEffectIn('passive', effect, stamped(dependencies))
}

/** Like `useEffect`, but before the browser paints: for measuring and for moving focus. */
export function useLayoutEffect(effect: Effect, dependencies?: Dependencies): void {
  orderJobs(sortByTurn)
  useEffectIn('layout', effect, stamped(dependencies))
}

/** For targets: an effect that completes the DOM, and so runs with the refs, before any other. */
export function useAttachEffect(effect: Effect, dependencies?: Dependencies): void {
  useEffectIn('attach', effect, dependencies)
}
