/** The parser drops a newline that comes straight after this, so one that is meant has to be doubled. */
export const KEEP_NEWLINE: unique symbol = Symbol('keep newline')

/** Content that can go out only as a whole, through `finish`. */
export interface Whole {
  kind: 'whole'
  content: Segment
  finish(html: string): string
}

/** The content of an `ErrorBoundary`. */
export interface Guard {
  kind: 'guard'
  content: Segment
  /** The guard around this one, which takes the errors of the fallback. */
  outer: Guard | undefined
  /** Makes the segment that replaces the content after an error. */
  fallback(error: unknown, parent: Segment | undefined): Segment
  /** The `Suspense` boundaries inside it that go out later. */
  deferred: Deferred[]
  state: 'held' | 'sending' | 'sent'
  /** The text of its marks, if it has gone out with some. */
  mark?: string
  wrapper: string | undefined
}

/** Content that goes out after the shell, and replaces the range between two marks. */
export interface Deferred {
  content: Segment
  mark: string
  /** The `svg` or `math` tag that the content must be parsed in. */
  wrapper: string | undefined
  state: 'unannounced' | 'due' | 'sending'
}

export type Part = string | Segment | Whole | Guard | Announcement | typeof KEEP_NEWLINE

/** Says that a boundary's marks have gone out, so its content may follow. */
export interface Announcement {
  kind: 'announcement'
  deferred: Deferred
}

/** A stretch of the page, rendered on its own, so that one that waits does not hold up the others. */
export class Segment {
  readonly kind = 'segment'
  /** What has been rendered and not yet sent. */
  parts: Part[] = []
  /** Renders some more each time that it is advanced. Gone once the segment is done. */
  work: Iterator<void> | undefined
  /** It cannot start until a promise has settled. */
  isBlocked = false
  isDiscarded = false
  /** How many segments are not done, and how many are blocked: this one and those inside it. */
  unfinished = 0
  blocked = 0

  constructor(
    public parent: Segment | undefined,
    /** Where its errors go. */
    readonly guard: Guard | undefined,
  ) {}

  count(unfinished: number, blocked: number): void {
    this.unfinished += unfinished
    this.blocked += blocked
    for (let at = this.parent; at; at = at.parent) {
      at.unfinished += unfinished
      at.blocked += blocked
    }
  }

  /** Makes it count towards another parent, or towards none. */
  moveTo(parent: Segment | undefined): void {
    this.parent?.count(-this.unfinished, -this.blocked)
    this.parent = parent
    parent?.count(this.unfinished, this.blocked)
  }
}
