import { checkShape, fail, shapeOf, write, type Shape, type Value } from '../values'
import { Shared } from './shared'

/** A vertex attribute: one value for each vertex. An update may also be all their numbers in a `Float32Array`. */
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
    const isFlat = vertices instanceof Float32Array
    if (isFlat && vertices.length % size)
      fail(`${vertices.length} numbers are not ${size} for each vertex of a ${shape.type}`)
    const data = isFlat ? vertices.slice() : new Float32Array(vertices.length * size)
    for (let index = 0; !isFlat && index < vertices.length; index++) {
      const vertex = vertices[index]
      checkShape(vertex, shape, `vertex ${index}`)
      write(data, index * size, vertex, shape)
    }
    this.data = data
    this.count = data.length / size
    this.changed()
  }
}
