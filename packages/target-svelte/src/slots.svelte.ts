// Where content is made from arguments, a consumer may pass a snippet by name, or a plain function.
// Nothing marks either, so each is first shown as a snippet. One that renders nothing is plain.

import { untrack } from 'svelte'
import { mapAt } from './shared.js'
import { callable, isCallable, type AnySnippet } from './snippets.js'

type Given = (...args: unknown[]) => unknown

const plain = new WeakSet<object>()

/** `given` as a snippet. In a browser that gets an anchor and getters, and on a server a renderer and values. */
function trialOf(given: Given, onPlain: () => void): AnySnippet {
  function trial(first: Partial<ChildNode>, ...args: unknown[]): void {
    const before = first.previousSibling
    try {
      if (!plain.has(given) && given(first, ...args) !== undefined) onPlain()
    } catch (error) {
      try {
        given(...(first.nodeType ? args.map((read) => (read as Given)()) : args))
      } catch (other) {
        // A snippet cannot take a value for its anchor.
        throw other instanceof TypeError ? error : other
      }
      onPlain()
    }
    // A server has told already which of those that it has printed are plain.
    const isHydrated = before?.nodeValue === '['
    if (first.nodeType && !isHydrated && first.previousSibling === before) onPlain()
  }
  return Object.assign(trial as never, { onPlain })
}

/** The props of one mounted component that make content from arguments. */
export class Slots {
  /** The positions of the plain functions among them. */
  readonly notes = new Set<string>()
  private isRead = false
  private turn = $state.raw({})
  private readonly trials = new WeakMap<object, { note: string; call?: unknown }>()

  constructor(private readonly paths: readonly string[]) {}

  convert<P>(props: P): P {
    void this.turn
    let count = 0
    const convertOne = (value: unknown): unknown => {
      if (typeof value !== 'function' || isCallable(value)) return value
      const note = `${count++}`
      if (!this.isRead && this.notes.has(note)) plain.add(value)
      if (plain.has(value)) return (this.notes.add(note), value)
      if (!this.trials.has(value)) this.trials.set(value, { note })
      const trial = Object.assign(this.trials.get(value)!, { note })
      return (trial.call ??= callable(trialOf(value as Given, () => this.learn(value, trial.note))))
    }
    const converted = this.paths.reduce((all, path) => mapAt(all, path, convertOne), props)
    this.isRead = true
    return converted
  }

  private learn(value: object, note: string): void {
    plain.add(value)
    this.notes.add(note)
    untrack(() => (this.turn = {}))
  }
}
