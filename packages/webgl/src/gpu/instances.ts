import type { InstanceAttribute } from '../command'
import type { Batch } from '../scene'

/** Past this many separate runs, one upload that spans them all costs less than the calls. */
const MAX_RUNS = 64

/** The ranges, with exclusive ends, that cover some indexes. */
function runsOf(indexes: number[]): [start: number, end: number][] {
  const runs: [number, number][] = []
  for (const index of Uint32Array.from(indexes).sort()) {
    const last = runs.at(-1)
    if (last?.[1] === index) last[1]++
    else runs.push([index, index + 1])
  }
  return runs.length > MAX_RUNS ? [[runs[0]![0], runs.at(-1)![1]]] : runs
}

/** WebGL allows 255 bytes from one instance to the next in a buffer. */
const MAX_FLOATS = 63

/** A buffer with some of each instance's attributes. */
interface Part {
  buffer: WebGLBuffer
  attributes: InstanceAttribute[]
  /** In floats, within an instance. */
  start: number
  size: number
}

/** One canvas's copy of a batch. */
export class InstanceBuffer {
  readonly parts: Part[] = []
  private readonly changes = new Set<number>()
  private length = 0

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly batch: Batch,
  ) {
    for (const attribute of batch.command.attributes) {
      const size = attribute.shape.columns * attribute.shape.rows
      if ((this.parts.at(-1)?.size ?? Infinity) + size > MAX_FLOATS)
        this.parts.push({
          buffer: gl.createBuffer(),
          attributes: [],
          start: attribute.offset,
          size: 0,
        })
      this.parts.at(-1)!.attributes.push(attribute)
      this.parts.at(-1)!.size += size
    }
    batch.changes.add(this.changes)
  }

  /** Uploads the instances that have changed. */
  upload(): void {
    const { gl, changes } = this
    const { data, slots, command } = this.batch
    const runs = runsOf([...changes].filter((index) => index < slots.length))
    for (const part of this.parts) {
      gl.bindBuffer(gl.ARRAY_BUFFER, part.buffer)
      if (data.length !== this.length)
        gl.bufferData(
          gl.ARRAY_BUFFER,
          this.slice(part, 0, data.length / command.stride),
          gl.DYNAMIC_DRAW,
        )
      else
        for (const [from, to] of runs)
          gl.bufferSubData(gl.ARRAY_BUFFER, from * part.size * 4, this.slice(part, from, to))
    }
    this.length = data.length
    changes.clear()
  }

  dispose(): void {
    this.batch.changes.delete(this.changes)
    for (const { buffer } of this.parts) this.gl.deleteBuffer(buffer)
  }

  private slice({ start, size }: Part, from: number, to: number): Float32Array {
    const {
      data,
      command: { stride },
    } = this.batch
    if (size === stride) return data.subarray(from * stride, to * stride)
    const packed = new Float32Array((to - from) * size)
    for (let index = from; index < to; index++)
      packed.set(
        data.subarray(index * stride + start, index * stride + start + size),
        (index - from) * size,
      )
    return packed
  }
}
