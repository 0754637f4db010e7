import { describe, fail, type ComponentTag, type Instance } from 'vdtree/target'
import type { Variables } from './variables'

/** What the elements of one run share. */
export class Session {
  private busy = 0
  /** The variables of the root, and of the fragment that is the whole tree, if it is one. */
  readonly tops: Variables[] = []

  constructor(
    private readonly words: object,
    /** Called whenever no element is running any more. */
    private readonly onQuiet: () => void,
    /** Takes an error that nothing has handled. */
    readonly fail: (error: unknown) => void,
  ) {}

  /** The function that a lower-case tag stands for. */
  word(tag: string, owner: Instance): ComponentTag {
    const { words } = this
    const isBuiltIn = tag in Object.prototype && !Object.hasOwn(words, tag)
    const word: unknown = isBuiltIn ? undefined : Reflect.get(words, tag)
    if (typeof word === 'function') return word as ComponentTag
    const advice = `The words given to run() are: ${Object.keys(words).join(', ') || 'none'}.`
    return fail(`the word "${tag}" is ${describe(word)}, not a function`, owner, advice)
  }

  /** Counts some work until the returned function is called. */
  begin(): () => void {
    this.busy++
    return () => --this.busy || this.onQuiet()
  }
}
