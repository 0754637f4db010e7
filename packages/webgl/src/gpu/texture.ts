import { channelsOf, type Texture } from '../context/texture'

const EMPTY = { pixels: /* @__PURE__ */ new Uint8Array(4), width: 1, height: 1, depth: 1 }

export function targetOf(gl: WebGL2RenderingContext, { sampler }: Texture): GLenum {
  return {
    sampler2D: gl.TEXTURE_2D,
    sampler3D: gl.TEXTURE_3D,
    sampler2DArray: gl.TEXTURE_2D_ARRAY,
  }[sampler]
}

/** Fills the texture that is bound. */
export function uploadTexture(gl: WebGL2RenderingContext, given: Texture): void {
  const isReady = given.pixels && !('complete' in given.pixels && !given.pixels.complete)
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
  // An image's rows start at the top, and its colours must suit a canvas, which is premultiplied.
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, isImage)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, isImage)
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1)
  if (isImage) return gl.texImage2D(target, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, pixels!)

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
