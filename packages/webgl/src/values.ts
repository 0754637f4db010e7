/** A number, or the numbers of a vector or of a matrix in column order. */
export type Value = number | ArrayLike<number>

/** How GLSL sees a value. */
export interface Shape {
  type: string
  /** More than one for a matrix. */
  columns: number
  rows: number
}

const SHAPES: Record<number, Shape> = {
  1: { type: 'float', columns: 1, rows: 1 },
  2: { type: 'vec2', columns: 1, rows: 2 },
  3: { type: 'vec3', columns: 1, rows: 3 },
  4: { type: 'vec4', columns: 1, rows: 4 },
  9: { type: 'mat3', columns: 3, rows: 3 },
  16: { type: 'mat4', columns: 4, rows: 4 },
}

export function fail(problem: string): never {
  throw new Error(`vdtree-webgl: ${problem}.`)
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value)
}

function describe(value: unknown): string {
  return isList(value)
    ? `[${Array.prototype.slice.call(value, 0, 17).join(', ')}]`
    : (JSON.stringify(value) ?? `${value}`)
}

/** How many numbers a value has, or 0 if it is not made of numbers. */
function sizeOf(value: unknown): number {
  if (!isList(value)) return +(typeof value === 'number')
  for (let index = 0; index < value.length; index++) if (typeof value[index] !== 'number') return 0
  return value.length
}

export function shapeOf(value: unknown, name: string): Shape {
  return (
    SHAPES[sizeOf(value)] ??
    fail(`${name} must be a number, or 2, 3, 4, 9 or 16 of them, not ${describe(value)}`)
  )
}

export function checkShape(
  value: unknown,
  { type, columns, rows }: Shape,
  name: string,
): asserts value is Value {
  if (sizeOf(value) !== columns * rows)
    fail(`${name} is a ${type}, which ${describe(value)} is not`)
}

/** Writes a value, with `stride` numbers to each column. Returns whether that has changed anything. */
export function write(
  into: Float32Array,
  at: number,
  value: Value,
  { columns, rows }: Shape,
  stride = rows,
): boolean {
  let hasChanged = false
  for (let index = 0; index < columns * rows; index++) {
    const place = at + Math.floor(index / rows) * stride + (index % rows)
    const before = into[place]
    into[place] = typeof value === 'number' ? value : value[index]!
    hasChanged ||= !Object.is(before, into[place])
  }
  return hasChanged
}
