import { explainOverflow } from 'vdtree/target'
import { Segment, type Deferred, type Guard, type Part } from './segment'

/** A segment pauses after this many characters, and a stream sends chunks of about this size. */
export const CHUNK = 16_384
/** How far a stream renders ahead of its reader, to find async components that can start early. */
const LOOK_AHEAD = 1_000_000
/** The size that is counted for anything but text, so that a million async components do not all start at once. */
const PART_COST = 200

export function costOf(part: Part): number {
  return typeof part === 'string' ? part.length : PART_COST
}

/** The state of one asynchronous render. Nothing in it is shared with another. */
export class Render {
  /** The boundaries whose marks have gone out and whose content has not. */
  readonly due = new Set<Deferred>()
  failure: { error: unknown } | undefined
  /** The size of all that has been rendered and not sent. */
  buffered = 0
  private readonly paused = new Set<Segment>()
  private written = 0
  private marks = 0
  private wake: (() => void) | undefined

  constructor(
    /** Whether a `Suspense` sends its fallback first. If not, the render waits for everything. */
    readonly isStream: boolean,
    private readonly idPrefix: string,
  ) {}

  get isFull(): boolean {
    return this.isStream && this.buffered > LOOK_AHEAD
  }

  /** Whether the running segment has rendered enough, and should pause. */
  get shouldPause(): boolean {
    return this.written > CHUNK
  }

  newMark(kind: string): string {
    return `${kind}${this.idPrefix}:${this.marks++}`
  }

  write(segment: Segment, part: Part): void {
    const { parts } = segment
    const last = parts.at(-1)
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part
    else parts.push(part)
    this.buffered += costOf(part)
    this.written += costOf(part)
  }

  /** A new segment, which starts once `after`, if given, has settled. */
  open(
    parent: Segment | undefined,
    guard: Guard | undefined,
    walk: (segment: Segment) => Iterator<void>,
    after?: Promise<void>,
  ): Segment {
    const segment = new Segment(parent, guard)
    segment.work = walk(segment)
    segment.isBlocked = !!after
    segment.count(1, after ? 1 : 0)
    if (!after) this.paused.add(segment)
    void after?.then(() => {
      if (segment.isDiscarded) return
      segment.isBlocked = false
      segment.count(0, -1)
      this.paused.add(segment)
      this.wake?.()
    })
    return segment
  }

  /** Renders one more share of a segment. */
  advance(segment: Segment): void {
    const outer = this.written
    this.written = 0
    // A running segment must not be picked again by what runs inside it.
    this.paused.delete(segment)
    try {
      const { done } = segment.work!.next()
      if (segment.isDiscarded) return
      if (!done) return void this.paused.add(segment)
      segment.work = undefined
      segment.count(-1, 0)
    } catch (error) {
      this.catch(explainOverflow(error), segment.guard)
    } finally {
      this.written += outer
    }
  }

  /** Renders a segment to its end, or as far as there is room. */
  advanceFully(segment: Segment): void {
    while (this.paused.has(segment) && !this.isFull && !this.failure) this.advance(segment)
  }

  /** Advances the segment that has paused longest. Returns false if all are done or blocked. */
  advanceAny(): boolean {
    const [segment] = this.paused
    if (segment) this.advance(segment)
    return !!segment
  }

  /** Resolves when a promise has settled, or the render has failed. */
  progress(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve))
  }

  fail(error: unknown): void {
    this.failure ??= { error }
    this.paused.clear()
    this.wake?.()
  }

  private catch(error: unknown, guard: Guard | undefined): void {
    // What is half sent cannot be taken back, nor can what went out without marks.
    const isTooLate = !guard || guard.state === 'sending' || (guard.state === 'sent' && !guard.mark)
    if (
      isTooLate ||
      guard.deferred.some(({ state, content }) => state === 'sending' && !content.isDiscarded)
    )
      return this.fail(error)
    const { parent } = guard.content
    this.discard(guard.content)
    for (const deferred of guard.deferred) {
      this.due.delete(deferred)
      this.discard(deferred.content)
    }
    guard.content = guard.fallback(error, guard.mark ? undefined : parent)
    if (!guard.mark) return
    const replacement: Deferred = {
      content: guard.content,
      mark: guard.mark,
      wrapper: guard.wrapper,
      state: 'due',
    }
    for (let at = guard.outer; at; at = at.outer) at.deferred.push(replacement)
    this.due.add(replacement)
  }

  /** Stops a segment and all inside it, and forgets what they rendered. */
  discard(segment: Segment): void {
    segment.moveTo(undefined)
    segment.isDiscarded = true
    this.paused.delete(segment)
    for (const part of segment.parts.splice(0)) {
      this.buffered -= costOf(part)
      if (typeof part !== 'object' || part.kind === 'announcement') continue
      this.discard(part.kind === 'segment' ? part : part.content)
    }
  }
}
