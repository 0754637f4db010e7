import { hasFailed, isLoaded, sizeOf } from '../context/image'
import { channelsOf, type Texture } from '../context/texture'
import { fail } from '../values'
import { checkLimit } from './limits'

const EMPTY = { pixels: /* @__PURE__ */ new Uint8Array(4), width: 1, height: 1, depth: 1 }

export function targetOf(gl: WebGL2RenderingContext, { sampler }: Texture): GLenum {
  return {
    sampler2D: gl.TEXTURE_2D,
    sampler3D: gl.TEXTURE_3D,
    sampler2DArray: gl.TEXTURE_2D_ARRAY,
  }[sampler]
}

/** WebGL neither flips nor premultiplies an `ImageBitmap`, but it does a canvas. */
function flippable(image: TexImageSource): TexImageSource {
  if (!(image instanceof ImageBitmap)) return image
  const canvas = new OffscreenCanvas(image.width, image.height)
  canvas.getContext('2d')!.drawImage(image, 0, 0)
  return canvas
}

/** Fills the texture that is bound. */
export function uploadTexture(gl: WebGL2RenderingContext, given: Texture): void {
  const image = ArrayBuffer.isView(given.pixels) ? undefined : given.pixels
  if (image && hasFailed(image))
    fail(
      `the image of a texture has failed to load: ${(image.currentSrc || image.src).slice(0, 200)}`,
    )
  const isReady = image ? isLoaded(image) : given.pixels
  const texture = isReady ? given : { ...given, ...EMPTY }
  const { pixels, width = 1, height = 1, depth = 1, filter, wrap = 'clamp' } = texture
  const target = targetOf(gl, texture)
  for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(target, name, filter === 'nearest' ? gl.NEAREST : gl.LINEAR)
  for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R])
    gl.texParameteri(
      target,
      name,
      { clamp: gl.CLAMP_TO_EDGE, repeat: gl.REPEAT, mirror: gl.MIRRORED_REPEAT }[wrap],
    )

  const isImage = !ArrayBuffer.isView(pixels)
  const is3D = target === gl.TEXTURE_3D
  const side = Math.max(...(isImage ? sizeOf(pixels!) : [width, height]), is3D ? depth : 0)
  checkLimit(
    gl,
    is3D ? 'MAX_3D_TEXTURE_SIZE' : 'MAX_TEXTURE_SIZE',
    side,
    "a texture's longest side",
  )
  if (target === gl.TEXTURE_2D_ARRAY)
    checkLimit(gl, 'MAX_ARRAY_TEXTURE_LAYERS', depth, "the number of a texture's layers")
  // An image's rows start at the top, and its colours must suit a canvas, which is premultiplied.
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, isImage)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, isImage)
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1)
  if (isImage)
    return gl.texImage2D(target, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, flippable(pixels!))

  const channel = channelsOf(texture) - 1
  const isFloat = pixels instanceof Float32Array
  // Full floats cannot be filtered without an extension.
  const bits = !isFloat ? '8' : filter === 'nearest' ? '32F' : '16F'
  const stored = gl[`${(['R', 'RG', 'RGB', 'RGBA'] as const)[channel]!}${bits}`]
  const format = [gl.RED, gl.RG, gl.RGB, gl.RGBA][channel]!
  const type = isFloat ? gl.FLOAT : gl.UNSIGNED_BYTE
  if (target === gl.TEXTURE_2D)
    gl.texImage2D(target, 0, stored, width, height, 0, format, type, pixels)
  else gl.texImage3D(target, 0, stored, width, height, depth, 0, format, type, pixels)
}
