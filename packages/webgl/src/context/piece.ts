import { fail, isList } from '../values'
import { Block, type Uniforms } from './block'
import { TextureData, type Texture } from './texture'
import { VertexData, type Vertices } from './vertices'

/** A piece of context: a vertex attribute, a texture or a uniform block. */
export type Piece = Vertices | Texture | object

export type Stored = VertexData | TextureData | Block

const stored = new WeakMap<object, Stored>()

/** What stands behind a piece. The same object always gives the same one, which is how components share it. */
export function storedOf(piece: Piece): Stored {
  if (typeof piece !== 'object' || !piece)
    fail(
      `a piece of context is an array or an object, not ${piece}. Put a single value in an object`,
    )
  if (!stored.has(piece)) {
    stored.set(
      piece,
      isList(piece)
        ? new VertexData(piece as Vertices)
        : 'sampler' in piece
          ? new TextureData(piece as Texture)
          : new Block(piece as Uniforms),
    )
  }
  return stored.get(piece)!
}

type Loose<T> = T extends number
  ? number
  : T extends boolean
    ? boolean
    : T extends ArrayLike<number>
      ? ArrayLike<number>
      : T

type Change<P> = P extends Vertices
  ? Vertices
  : P extends { sampler: string }
    ? Partial<Omit<Texture, 'sampler'>>
    : { [K in keyof P]?: Loose<P[K]> }

/**
 * The means to change a piece of context, for every component and canvas that uses it.
 *
 * @example
 * getContext(world).update({ time })
 */
export function getContext<P extends Piece>(piece: P): { update(change: Change<P>): void } {
  const target = storedOf(piece)
  return { update: (change) => target.update(change as never) }
}
