import { checkShape, fail, isList, shapeOf, write, type Shape, type Value } from '../values'
import { Shared } from './shared'

/** A uniform block. An array of arrays is an array of vectors or matrices. */
export type Uniforms = Record<string, Value | boolean | readonly ArrayLike<number>[]>

interface Member {
  shape: Shape
  /** In units of four bytes. */
  offset: number
  /** Set for an array. */
  length: number | undefined
  isBoolean: boolean
}

/** The size of a `vec4`, to which std140 pads the columns of a matrix and the items of an array. */
const ROW = 4

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step

export class Block extends Shared {
  readonly members = new Map<string, Member>()
  readonly data: Float32Array
  /** Gives the members that depend on the shape of the canvas that is about to draw. */
  fit: ((aspect: number) => Uniforms) | undefined

  constructor(uniforms: Uniforms) {
    super()
    let end = 0
    for (const [name, value] of Object.entries(uniforms)) {
      const isBoolean = typeof value === 'boolean'
      const length = isList(value) && isList(value[0]) ? value.length : undefined
      const shape = shapeOf(isBoolean ? 0 : length ? (value as unknown[])[0] : value, name)
      const isPadded = length || shape.columns > 1
      const offset = roundUp(end, isPadded || shape.rows > 2 ? ROW : shape.rows)
      end = offset + (isPadded ? (length ?? 1) * shape.columns * ROW : shape.rows)
      this.members.set(name, { shape, offset, length, isBoolean })
    }
    if (!end) fail('a uniform block needs at least one member')
    this.data = new Float32Array(roundUp(end, ROW))
    this.store(uniforms)
  }

  declaration(name: string): string {
    // Both shaders must agree on a member's precision.
    const members = [...this.members].map(
      ([member, { shape, length, isBoolean }]) =>
        `${isBoolean ? 'bool' : `highp ${shape.type}`} ${member}${length ? `[${length}]` : ''};`,
    )
    return `layout(std140) uniform ${name} { ${members.join(' ')} };`
  }

  update(changes: Partial<Uniforms>): void {
    if (this.store(changes)) this.changed()
  }

  /** Writes all of the changes or, if one is wrong, none. Returns whether anything is different. */
  store(changes: Partial<Uniforms>): boolean {
    if (typeof changes !== 'object')
      fail('a uniform block is updated with an object, such as { time: 1 }')
    const writes = Object.entries(changes).flatMap(([name, given]) => {
      const { shape, offset, length, isBoolean } =
        this.members.get(name) ??
        fail(`${name} is not among the block's members: ${[...this.members.keys()].join(', ')}`)
      if (given === undefined) return []
      // GLSL reads any value but zero as true.
      const items = length ? (given as unknown[]) : [isBoolean ? +!!given : given]
      if (items.length !== (length ?? 1)) fail(`${name} has ${length} items, not ${items.length}`)
      return items.map((item, index) => {
        checkShape(item, shape, name)
        return () => write(this.data, offset + index * shape.columns * ROW, item, shape, ROW)
      })
    })
    return writes.map((run) => run()).includes(true)
  }
}
