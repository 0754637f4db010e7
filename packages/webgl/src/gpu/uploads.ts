import { Block } from '../context/block'
import type { Stored } from '../context/piece'
import { TextureData } from '../context/texture'
import { targetOf, uploadTexture } from './texture'

interface Upload {
  object: WebGLBuffer | WebGLTexture
  /** What it was last filled from. */
  stamp: string | undefined
}

/** The pieces of context that one canvas has on the GPU: one copy of each, however many components use it. */
export class Uploads {
  private readonly uploads = new Map<Stored, Upload>()

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly onChange: () => void,
  ) {}

  /** Binds a piece, up to date, and returns its buffer or texture. */
  bind(piece: Stored, aspect: number): WebGLBuffer | WebGLTexture {
    const { gl } = this
    let upload = this.uploads.get(piece)
    if (!upload) {
      upload = {
        object: piece instanceof TextureData ? gl.createTexture() : gl.createBuffer(),
        stamp: undefined,
      }
      this.uploads.set(piece, upload)
      piece.watchers.add(this.onChange)
    }
    const fit = piece instanceof Block && piece.fit
    const stamp = `${piece.version} ${fit && aspect}`
    const isStale = upload.stamp !== stamp
    upload.stamp = stamp

    if (piece instanceof TextureData) {
      gl.bindTexture(targetOf(gl, piece.texture), upload.object)
      if (isStale) uploadTexture(gl, piece.texture)
    } else {
      const target = piece instanceof Block ? gl.UNIFORM_BUFFER : gl.ARRAY_BUFFER
      gl.bindBuffer(target, upload.object)
      if (isStale && fit) piece.store(fit(aspect))
      if (isStale) gl.bufferData(target, piece.data, gl.DYNAMIC_DRAW)
    }
    return upload.object
  }

  dispose(): void {
    for (const [piece, { object }] of this.uploads) {
      piece.watchers.delete(this.onChange)
      if (piece instanceof TextureData) this.gl.deleteTexture(object)
      else this.gl.deleteBuffer(object)
    }
  }
}
