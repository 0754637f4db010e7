import { GUARD_MARK } from 'vdtree/target'
import { costOf, type Render } from './render'
import { KEEP_NEWLINE, type Deferred, type Guard, type Segment, type Whole } from './segment'
import { closeSwap, openSwap } from './swap'

/** Nothing more can go out until a promise has settled. */
export const WAIT: unique symbol = Symbol('wait')

type Output = Generator<string | typeof WAIT, void, void>

/** Puts a render's output in the order in which it goes out. It renders only as far as it is read. */
export class Sender {
  private keepsNewline = false

  constructor(
    private readonly render: Render,
    private readonly nonce: string | undefined,
  ) {}

  *page(shell: Segment): Output {
    const { render } = this
    // The boundaries belong inside the body, so its end is held back.
    let tail = ''
    for (const output of this.segment(shell)) {
      if (output === WAIT) {
        yield output
        continue
      }
      const text = tail + output
      tail = /(<\/body>)?(<\/html>)?$/.exec(text.slice(-14))![0]
      yield text.slice(0, text.length - tail.length)
    }
    for (let isFirst = true; render.due.size;) {
      const deferred = this.nextReady()
      if (!deferred) {
        yield* this.makeProgress()
        continue
      }
      render.due.delete(deferred)
      deferred.state = 'sending'
      yield openSwap(deferred)
      yield* this.segment(deferred.content)
      yield closeSwap(deferred, isFirst, this.nonce)
      render.discard(deferred.content)
      isFirst = false
    }
    yield tail
  }

  /** A boundary that is whole or, if it is too large to hold, at least has nothing to wait for yet. */
  private nextReady(): Deferred | undefined {
    const { due, isFull } = this.render
    for (const deferred of due)
      if (!(isFull ? deferred.content.blocked : deferred.content.unfinished)) return deferred
    return undefined
  }

  /** Renders ahead, or waits if there is nothing to render or no room for it. */
  private *makeProgress(): Output {
    const { render } = this
    if (render.isFull || !render.advanceAny()) yield WAIT
    if (render.failure) throw render.failure.error
  }

  private *segment(segment: Segment): Output {
    const { render } = this
    while (segment.parts.length || segment.work) {
      if (render.failure) throw render.failure.error
      if (segment.parts.length) yield* this.parts(segment)
      else if (segment.isBlocked) yield* this.makeProgress()
      else render.advance(segment)
    }
  }

  private *parts(segment: Segment): Output {
    const { render } = this
    for (const part of segment.parts.splice(0)) {
      render.buffered -= costOf(part)
      if (typeof part === 'string') yield this.text(part)
      else if (part === KEEP_NEWLINE) this.keepsNewline = true
      else if (part.kind === 'segment') yield* this.segment(part)
      else if (part.kind === 'whole') yield* this.whole(part)
      else if (part.kind === 'guard') yield* this.guard(part)
      else if (!part.deferred.content.isDiscarded) {
        part.deferred.state = 'due'
        render.due.add(part.deferred)
      }
    }
  }

  private text(html: string): string {
    if (!html || !this.keepsNewline) return html
    this.keepsNewline = false
    return html[0] === '\n' ? '\n' + html : html
  }

  private *whole({ content, finish }: Whole): Output {
    let html = ''
    for (const output of this.segment(content)) {
      if (output === WAIT) yield output
      else html += output
    }
    yield this.text(finish(html))
  }

  /** Holds guarded content back for as long as there is room, so that an error can still replace it. */
  private *guard(guard: Guard): Output {
    const { render } = this
    while (guard.content.unfinished && !render.isFull) yield* this.makeProgress()
    const isOpen = guard.deferred.some(({ content }) => !content.isDiscarded)
    const mark = isOpen ? render.newMark(GUARD_MARK) : undefined
    guard.state = 'sending'
    if (mark) yield this.text(`<!--${mark}-->`)
    yield* this.segment(guard.content)
    if (mark) yield `<!--/${mark}-->`
    guard.state = 'sent'
    guard.mark = mark
  }
}
