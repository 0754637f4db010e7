import { DEPTH_TESTS, MODES, type Command } from '../command'
import { Block } from '../context/block'
import { TextureData } from '../context/texture'
import { VertexData } from '../context/vertices'
import type { Batch, Scene } from '../scene'
import type { Shape } from '../values'
import { InstanceBuffer } from './instances'
import { checkLimits } from './limits'
import { createProgram } from './program'
import { Uploads } from './uploads'

interface Prepared {
  instances: InstanceBuffer
  vertexArray: WebGLVertexArrayObject
}

function byOrder({ command: a }: Batch, { command: b }: Batch): number {
  return (a.options.order ?? 0) - (b.options.order ?? 0) || a.number - b.number
}

/** Draws scenes with one context, and holds all that it has made there. */
export class Renderer {
  private readonly programs = new Map<Command, WebGLProgram>()
  private readonly prepared = new Map<Batch, Prepared>()
  private readonly uploads: Uploads
  private aspect = 1

  constructor(
    private readonly gl: WebGL2RenderingContext,
    onChange: () => void,
  ) {
    this.uploads = new Uploads(gl, onChange)
  }

  draw(scenes: Scene[], [red, green, blue, alpha]: number[], aspect: number): void {
    const { gl } = this
    this.aspect = aspect
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight)
    gl.clearColor(red!, green!, blue!, alpha!)
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
    const batches = scenes
      .flatMap(({ batches }) => [...batches.values()])
      .filter(({ slots }) => slots.length)
    for (const batch of batches.sort(byOrder)) this.drawBatch(batch)
  }

  dispose(): void {
    const { gl } = this
    this.uploads.dispose()
    for (const program of this.programs.values()) gl.deleteProgram(program)
    for (const { instances, vertexArray } of this.prepared.values()) {
      instances.dispose()
      gl.deleteVertexArray(vertexArray)
    }
  }

  private drawBatch(batch: Batch): void {
    const { gl } = this
    const { command } = batch
    const { mode = 'triangles', depth = true, cull, blend } = command.options
    const program = this.programOf(command)
    const { instances, vertexArray } = this.prepared.get(batch) ?? this.prepare(batch, program)
    gl.useProgram(program)
    gl.bindVertexArray(vertexArray)
    instances.upload()
    let [unit, binding] = [0, 0]
    for (const [, piece] of command.pieces) {
      if (piece instanceof TextureData) gl.activeTexture(gl.TEXTURE0 + unit++)
      const object = this.uploads.bind(piece, this.aspect)
      if (piece instanceof Block) gl.bindBufferBase(gl.UNIFORM_BUFFER, binding++, object)
    }
    for (const [feature, isOn] of [
      [gl.DEPTH_TEST, depth],
      [gl.CULL_FACE, cull],
      [gl.BLEND, blend],
    ] as const)
      gl[isOn ? 'enable' : 'disable'](feature)
    gl.depthFunc(typeof depth === 'string' ? gl.NEVER + DEPTH_TESTS.indexOf(depth) : gl.LEQUAL)
    if (cull) gl.cullFace(cull === 'front' ? gl.FRONT : gl.BACK)
    // `MODES` is in the order of GL's own numbers.
    gl.drawArraysInstanced(MODES.indexOf(mode), 0, command.vertexCount(), batch.slots.length)
  }

  private programOf(command: Command): WebGLProgram {
    const { gl } = this
    let program = this.programs.get(command)
    if (program) return program
    checkLimits(gl, command)
    this.programs.set(command, (program = createProgram(gl, command)))
    gl.useProgram(program)
    let [unit, binding] = [0, 0]
    for (const [name, piece] of command.pieces) {
      if (piece instanceof TextureData) gl.uniform1i(gl.getUniformLocation(program, name), unit++)
      if (!(piece instanceof Block)) continue
      const index = gl.getUniformBlockIndex(program, name)
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(program, index, binding)
      binding++
    }
    return program
  }

  private prepare(batch: Batch, program: WebGLProgram): Prepared {
    const { gl } = this
    const { pieces } = batch.command
    const prepared = {
      instances: new InstanceBuffer(gl, batch),
      vertexArray: gl.createVertexArray(),
    }
    this.prepared.set(batch, prepared)

    function point(
      name: string,
      { columns, rows }: Shape,
      step: number,
      offset: number,
      divisor: number,
    ): void {
      const location = gl.getAttribLocation(program, name)
      // The compiler drops one that the shader does not use. A matrix takes a location for each column.
      for (let column = 0; location >= 0 && column < columns; column++) {
        gl.enableVertexAttribArray(location + column)
        gl.vertexAttribPointer(
          location + column,
          rows,
          gl.FLOAT,
          false,
          step * 4,
          (offset + column * rows) * 4,
        )
        gl.vertexAttribDivisor(location + column, divisor)
      }
    }

    gl.bindVertexArray(prepared.vertexArray)
    for (const [name, piece] of pieces) {
      if (!(piece instanceof VertexData)) continue
      this.uploads.bind(piece, this.aspect)
      point(name, piece.shape, piece.shape.columns * piece.shape.rows, 0, 0)
    }
    for (const { buffer, attributes, start, size } of prepared.instances.parts) {
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
      for (const { name, shape, offset } of attributes) point(name, shape, size, offset - start, 1)
    }
    return prepared
  }
}
