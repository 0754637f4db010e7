import type { Children } from './types'

const contents = new WeakMap<object, { content: unknown }>()

/** What a `children` function stands for, if the value is one. */
export function contentOf(value: unknown): { content: unknown } | undefined {
  return contents.get(value as object)
}

/** A promise that knows whether anybody has asked for its outcome. */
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

  /** Settles with it, but fails only with an error that nobody else has heard. */
  unheard(): Promise<unknown> {
    return super.then(undefined, (error) => {
      if (!this.isHeard) throw error
    })
  }
}

/** The `children` prop. `track` gets each call, so that one that is not awaited is neither left behind nor silent. */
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
