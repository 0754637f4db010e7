import type { VNode } from 'vdtree'
import { describe, fail, flush, raise, rootChild } from 'vdtree/target'
import { Element } from './element'
import { Session } from './session'
import type { Step } from './types'
import { Variables } from './variables'

export interface RunOptions {
  /** The functions that lower-case tags stand for. */
  words?: object
  /** Values that any element can ask for with `$name`. */
  scope?: object
  /** Stops the run, and runs every cleanup. */
  signal?: AbortSignal
}

/** The promise of a run's result. */
export interface Run<Result> extends Promise<Result> {
  /** What has been exported to the root, as it is now. */
  readonly exports: Record<string, unknown>
}

/**
 * Runs a tree, from the outside in and from top to bottom, and gives the root's result once nothing is
 * running. Effects and state live on after that, until `signal` is aborted.
 *
 * @example
 * const greeting = await run(<GetUser exports="user"><Greet $user /></GetUser>)
 */
export function run<Result = unknown>(tree: VNode | Step, options: RunOptions = {}): Run<Result> {
  const { words = {}, scope, signal } = options
  let tops: Variables[] = []
  const promise = new Promise<Result>((resolve, reject) => {
    signal?.throwIfAborted()
    if (tree === undefined) fail(`run() takes a tree, not ${describe(tree)}`)
    let isSettled = false

    function stop(): void {
      signal?.removeEventListener('abort', abort)
      root.release()
      flush(true)
    }
    function abort(): void {
      isSettled = true
      reject(signal!.reason)
      stop()
    }
    function finish(): void {
      if (root.released) return
      isSettled = true
      resolve(root.result as Result)
    }
    function onError(error: unknown): void {
      // The promise has settled and can take no error, so it goes to the page's error handler.
      if (isSettled) raise(error)
      isSettled = true
      reject(error)
      if (!root.released) stop()
    }

    const session = new Session(words, finish, onError)
    tops = session.tops
    const root = new Element(undefined, session, Variables.of(scope))
    signal?.addEventListener('abort', abort)
    root.start(rootChild(tree))
  })
  return Object.defineProperty(promise, 'exports', {
    get: () => Object.fromEntries(tops.flatMap((variables) => variables.caught())),
  }) as Run<Result>
}
