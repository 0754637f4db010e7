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

/** One canvas's copy of a batch. */
export class InstanceBuffer {
  private readonly buffer: WebGLBuffer
  private readonly changes = new Set<number>()
  private length = 0

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly batch: Batch,
  ) {
    this.buffer = gl.createBuffer()
    batch.changes.add(this.changes)
  }

  /** Binds it, and uploads the instances that have changed. */
  bind(): void {
    const { gl, changes } = this
    const { data, slots, command } = this.batch
    const { stride } = command
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer)
    if (data.length !== this.length) gl.bufferData(gl.ARRAY_BUFFER, data, gl.DYNAMIC_DRAW)
    else if (stride) {
      for (const [start, end] of runsOf([...changes].filter((index) => index < slots.length)))
        gl.bufferSubData(
          gl.ARRAY_BUFFER,
          start * stride * 4,
          data.subarray(start * stride, end * stride),
        )
    }
    this.length = data.length
    changes.clear()
  }

  dispose(): void {
    this.batch.changes.delete(this.changes)
    this.gl.deleteBuffer(this.buffer)
  }
}
