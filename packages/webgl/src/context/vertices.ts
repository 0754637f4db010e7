import { checkShape, fail, shapeOf, write, type Shape, type Value } from '../values'
import { Shared } from './shared'

/** A vertex attribute: one value for each vertex. */
export type Vertices = readonly Value[] | Float32Array

export class VertexData extends Shared {
  readonly shape: Shape
  data = new Float32Array()
  count = 0

  constructor(vertices: Vertices) {
    super()
    if (!vertices.length)
      fail('an attribute starts with at least one vertex, which gives it its type')
    this.shape = shapeOf(vertices[0], 'a vertex')
    this.update(vertices)
  }

  update(vertices: Vertices): void {
    const { shape } = this
    const size = shape.columns * shape.rows
    if (typeof vertices?.length !== 'number')
      fail('an attribute is updated with an array of its vertices')
    const data = new Float32Array(vertices.length * size)
    for (let index = 0; index < vertices.length; index++) {
      const vertex = vertices[index]
      checkShape(vertex, shape, `vertex ${index}`)
      write(data, index * size, vertex, shape)
    }
    this.data = data
    this.count = vertices.length
    this.changed()
  }
}
