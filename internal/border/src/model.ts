import type { createState, State } from 'vdtree'
import { LOOSE, RESET } from 'vdtree-rules'

/** How a host is tied to one bound prop. */
export interface Link {
  /** Tells the host of a write, in the host's own way. */
  send?(value: unknown): void
  /** The host has the last word: once it has rendered, its value is shown. */
  isControlled?: boolean
  /** Whether what is shown may stay, although the host has tidied it. */
  agrees?(shown: unknown, given: unknown): boolean
  /** A form reset empties it, as it does the host's own bound fields. Otherwise a controlled value survives. */
  isEmptiedByReset?: boolean
}

/** What one render of the host says about a bound prop. */
export interface Terms extends Link {
  value: unknown
  /** From `defaultValue` and its kind. */
  start: unknown
  onChange: ((value: unknown) => void) | undefined
}

/** `createState`, or one whose handles have no drafts. */
export type CreateState = typeof createState

/** A host's value and callback as a binding. It shows a write at once, and then what the host has made of it. */
export class Model {
  readonly binding: State<unknown> & { [LOOSE]?: boolean }
  private readonly shown: State<unknown>
  /** The terms of a render that is not committed yet. */
  private next: Terms | undefined
  private isAhead = false

  constructor(
    private readonly createState: CreateState,
    private terms: Terms,
    private readonly empty: unknown,
    private readonly afterRender: ((work: () => void) => void) | undefined,
  ) {
    this.shown = createState(this.valueIn(terms))
    const binding = this.shown.bind(
      (value) => (this.isAhead ? this.valueIn(this.next!) : value),
      (_, value) => this.write(value),
    )
    this.binding = Object.assign(binding as State<unknown>, { [RESET]: () => this.resetTarget() })
  }

  /** Takes a render's terms. A new value can be read at once, so that it agrees with the other props. */
  expect(terms: Terms): void {
    this.next = terms
    this.isAhead = !Object.is(terms.value, this.terms.value) && !this.mayStay(terms)
  }

  commit(): void {
    const { next, isAhead } = this
    if (!next) return
    this.terms = next
    this.next = undefined
    this.isAhead = false
    this.binding[LOOSE] = !next.isControlled
    if (isAhead) this.shown.set(this.valueIn(next))
  }

  private valueIn({ value, start }: Terms): unknown {
    return value !== undefined ? value : start !== undefined ? start : this.empty
  }

  private mayStay(terms: Terms): boolean {
    return !!terms.agrees?.(this.shown.get(), terms.value)
  }

  private write(value: unknown): void {
    const { send, onChange, isControlled } = this.terms
    // Going back to the old value until the host has rendered would move the caret.
    this.isAhead = false
    this.shown.set(value)
    send?.(value)
    onChange?.(value)
    if (isControlled)
      this.afterRender?.(() => this.mayStay(this.terms) || this.shown.set(this.valueIn(this.terms)))
  }

  /** React resets a form in the middle of a commit, so the latest render counts. */
  private resetTarget(): State<unknown> | undefined {
    const { isControlled, isEmptiedByReset, start } = this.next ?? this.terms
    if (isEmptiedByReset) return this.createState<unknown>(start ?? null)
    if (isControlled) return this.binding
    return start === undefined ? undefined : this.createState<unknown>(start)
  }
}
