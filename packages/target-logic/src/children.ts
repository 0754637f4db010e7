import type { Children } from './types'

const contents = new WeakMap<object, { content: unknown }>()

/** What a `children` function stands for, if the value is one. */
export function contentOf(value: unknown): { content: unknown } | undefined {
  return contents.get(value as object)
}

/** A promise that records whether it has been awaited. */
class Watched extends Promise<unknown> {
  isHeard = false

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<A, B>(
    onResult?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isHeard = true
    return super.then(onResult, onError)
  }

  /** The same outcome, but it rejects only if no other code has awaited this promise. */
  unheard(): Promise<unknown> {
    return super.then(undefined, (error) => {
      if (!this.isHeard) throw error
    })
  }
}

/**
 * Makes the `children` prop. Each call is passed to `track`, so the run waits for it and reports its error even if
 * it is not awaited.
 */
export function createChildren(
  content: unknown,
  start: (value: unknown) => Promise<unknown>,
  track: (call: Promise<unknown>) => void,
): Children {
  const children: Children = (value) => {
    const call = new Watched((resolve) => resolve(start(value)))
    track(call.unheard())
    return call
  }
  contents.set(children, { content })
  return children
}
