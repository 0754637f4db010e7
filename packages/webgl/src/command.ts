import { Block } from './context/block'
import { storedOf, type Piece, type Stored } from './context/piece'
import { VertexData } from './context/vertices'
import { fail, shapeOf, type Shape, type Value } from './values'

export const MODES = [
  'points',
  'lines',
  'line-loop',
  'line-strip',
  'triangles',
  'triangle-strip',
  'triangle-fan',
] as const

/** In the order of GL's own numbers. */
export const DEPTH_TESTS = [
  'NEVER',
  'LESS',
  'EQUAL',
  'LEQUAL',
  'GREATER',
  'NOTEQUAL',
  'GEQUAL',
  'ALWAYS',
] as const

/** A draw call, whose instances have the props `P`. */
export interface DrawOptions<P = Record<string, Value>> {
  /** What all instances share. An array is a vertex attribute, an object with `sampler` a texture, and any other object a uniform block. */
  context?: Record<string, Piece>
  /** The attributes of each instance, with their defaults. */
  props?: P
  /** GLSL ES 3.00, with no version, precision or declarations of the above. */
  vertex: string
  fragment: string
  /** `triangles` by default. */
  mode?: (typeof MODES)[number]
  /** Whether nearer things hide it, and it hides those behind. `true`, the default, is the test `LEQUAL`. */
  depth?: boolean | (typeof DEPTH_TESTS)[number]
  /** The faces to leave out. None by default. */
  cull?: 'back' | 'front' | false
  /** Mixes it with what is behind, by its premultiplied alpha. */
  blend?: boolean
  /** Components with a lower one are drawn first. 0 by default. */
  order?: number
  /** `highp` by default. */
  precision?: 'highp' | 'mediump' | 'lowp'
  /** How many vertices to draw. By default, as many as the shortest attribute has. */
  count?: number
  /** For errors and dev tools. */
  name?: string
}

export interface InstanceAttribute {
  name: string
  shape: Shape
  /** In floats from the start of an instance. */
  offset: number
  fallback: Value
}

let defined = 0

function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    fail(`${name} is one of ${choices.join(', ')}, not ${value}`)
}

/** A draw call, checked and laid out, but not yet tied to a canvas. */
export class Command {
  readonly name: string
  readonly pieces: [name: string, piece: Stored][]
  readonly attributes: InstanceAttribute[] = []
  /** The floats of one instance. */
  readonly stride: number
  /** Breaks a tie in `order`. */
  readonly number = defined++

  constructor(readonly options: DrawOptions) {
    const { context = {}, props = {}, name = 'Draw' } = options
    this.name = name
    for (const stage of ['vertex', 'fragment'] as const) {
      if (typeof options[stage] !== 'string') fail(`${name} needs the source of a ${stage} shader`)
      if (/^\s*#version/m.test(options[stage]))
        fail(`leave #version out of the ${stage} shader of ${name}: it is written for you`)
    }
    checkChoice('mode', options.mode, MODES)
    checkChoice('cull', options.cull, ['back', 'front', false])
    checkChoice('depth', options.depth ?? undefined, [true, false, ...DEPTH_TESTS])
    checkChoice('blend', options.blend ?? undefined, [true, false])
    if (typeof (options.order ?? 0) !== 'number' || Number.isNaN(options.order))
      fail(`order is a number, not ${options.order}`)
    if (options.count != null && !(Number.isInteger(options.count) && options.count >= 0))
      fail(`count is a whole number from 0 up, not ${options.count}`)
    checkChoice('precision', options.precision, ['highp', 'mediump', 'lowp'])

    this.pieces = Object.entries(context).map(([key, piece]) => [key, storedOf(piece)])
    let offset = 0
    for (const [prop, fallback] of Object.entries(props)) {
      const shape = shapeOf(fallback, `the prop ${prop} of ${name}`)
      this.attributes.push({ name: prop, shape, offset, fallback })
      offset += shape.columns * shape.rows
    }
    this.stride = offset
    this.checkNames()
    if (this.vertexCount() === Infinity)
      fail(`${name} has no vertices: put an array in its context, or give it a count`)
  }

  vertexCount(): number {
    const counts = this.pieces.map(([, piece]) =>
      piece instanceof VertexData ? piece.count : Infinity,
    )
    return Math.min(this.options.count ?? Infinity, ...counts)
  }

  /** A whole shader. The compiler numbers its lines as the author does. */
  source(stage: 'vertex' | 'fragment'): string {
    const { precision = 'highp', [stage]: own } = this.options
    const input = (name: string, { type }: Shape): string =>
      stage === 'vertex' ? `in ${type} ${name};` : ''
    const declarations = this.pieces.map(([name, piece]) => {
      if (piece instanceof VertexData) return input(name, piece.shape)
      return piece instanceof Block
        ? piece.declaration(name)
        : `uniform ${precision} ${piece.texture.sampler} ${name};`
    })
    // An extension must be asked for ahead of any code.
    const extension = /^[ \t]*#extension.*/gm
    return [
      '#version 300 es',
      ...(own.match(extension) ?? []),
      `precision ${precision} float; precision ${precision} int;`,
      // A string number of its own, which tells an error in here from one of the author's.
      '#line 1 1',
      ...declarations,
      ...this.attributes.map(({ name, shape }) => input(name, shape)),
      '#line 1 0',
      own.replace(extension, ''),
    ].join('\n')
  }

  private checkNames(): void {
    const names = [
      ...this.attributes.map(({ name }) => name),
      ...this.pieces.flatMap(([name, piece]) => [
        name,
        ...(piece instanceof Block ? piece.members.keys() : []),
      ]),
    ]
    for (const [index, name] of names.entries()) {
      if (!/^(?!gl_|webgl_|.*__)[a-z_]\w*$/i.test(name))
        fail(`"${name}" in ${this.name} is not a name that GLSL takes`)
      if (names.indexOf(name) < index)
        fail(`${this.name} has two things named ${name} among its props and context`)
    }
    for (const { name } of this.attributes)
      if (/^(key|ref|children)$/.test(name))
        fail(`${this.name} cannot have a prop named ${name}, which means something else in a tree`)
  }
}
