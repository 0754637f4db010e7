import { fail } from '../values'
import { whenSettled } from './image'
import { Shared } from './shared'

/** A texture. Until it has pixels, it is transparent. */
export interface Texture {
  sampler: 'sampler2D' | 'sampler3D' | 'sampler2DArray'
  /** An image, canvas or video; or one to four channels for each pixel, in rows from the bottom. */
  pixels?: TexImageSource | Uint8Array | Uint8ClampedArray | Float32Array
  width?: number
  height?: number
  depth?: number
  /** `linear` by default. */
  filter?: 'linear' | 'nearest'
  /** `clamp` by default. */
  wrap?: 'clamp' | 'repeat' | 'mirror'
}

const CHOICES = {
  sampler: ['sampler2D', 'sampler3D', 'sampler2DArray'],
  filter: ['linear', 'nearest', undefined],
  wrap: ['clamp', 'repeat', 'mirror', undefined],
}

/** How many numbers make up a pixel of a texture whose pixels are an array. */
export function channelsOf({ pixels, width = 1, height = 1, depth = 1 }: Texture): number {
  return (pixels as Uint8Array).length / (width * height * depth)
}

export class TextureData extends Shared {
  texture: Texture

  constructor(texture: Texture) {
    super()
    this.texture = texture
    this.update({})
  }

  update(changes: Partial<Omit<Texture, 'sampler'>>): void {
    if (Object.getPrototypeOf(changes) !== Object.prototype)
      fail('a texture is updated with an object, such as { pixels }')
    const texture = { ...this.texture, ...changes, sampler: this.texture.sampler }
    const { pixels, sampler, width = 1, height = 1, depth = 1 } = texture
    for (const [name, choices] of Object.entries(CHOICES)) {
      const value = texture[name as keyof typeof CHOICES]
      if (!choices.includes(value as string))
        fail(`a texture's ${name} is one of ${choices.filter(Boolean).join(', ')}, not ${value}`)
    }
    if (Array.isArray(pixels))
      fail("a texture's pixels are a Uint8Array, a Float32Array or an image, not a plain array")
    if (ArrayBuffer.isView(pixels)) {
      const kind = pixels[Symbol.toStringTag] as string
      if (!/^(Uint8(Clamped)?|Float32)Array$/.test(kind))
        fail(`a texture's pixels are a Uint8Array, a Float32Array or an image, not a ${kind}`)
      if (![width, height, depth].every((side) => Number.isInteger(side) && side > 0))
        fail(`a texture's sides are whole numbers from 1 up, not ${width} × ${height} × ${depth}`)
      if (sampler === 'sampler2D' && depth > 1)
        fail(`a sampler2D has no depth, but this one is given ${depth}`)
      if (![1, 2, 3, 4].includes(channelsOf(texture)))
        fail(
          `${pixels.length} numbers are not one to four for each pixel of a ${width} × ${height} × ${depth} texture`,
        )
    } else if (pixels && sampler !== 'sampler2D')
      fail(`an image can only be a sampler2D, not a ${sampler}`)
    else if (pixels) whenSettled(pixels, () => this.changed())
    this.texture = texture
    this.changed()
  }
}
