import { mat4 } from 'gl-matrix'
import type { Block } from './context/block'
import { storedOf } from './context/piece'
import { fail } from './values'

type Point = readonly [x: number, y: number, z: number] | Float32Array

export interface CameraOptions {
  /** `perspective` by default. */
  type?: 'perspective' | 'orthographic'
  /** A perspective camera's vertical angle of view, in degrees. 60 by default. */
  fov?: number
  /** How many units an orthographic camera sees from bottom to top. 2 by default. */
  height?: number
  /** Width over height. By default, that of the canvas that is drawing. */
  aspect?: number
  near?: number
  far?: number
  position?: Point
  target?: Point
  up?: Point
}

/** A uniform block, for a component's `context`. */
export interface Camera {
  readonly projection: Float32Array
  readonly view: Float32Array
  readonly cameraPosition: Float32Array
  /** Changes some options, and keeps the others. */
  update(options: CameraOptions): void
}

const DEFAULTS = {
  type: 'perspective',
  fov: 60,
  height: 2,
  near: 0.1,
  far: 1000,
  position: [0, 0, 5],
  target: [0, 0, 0],
  up: [0, 1, 0],
} as const

/**
 * Makes a camera. Shaders that have it in their context get `projection`, `view` and `cameraPosition`.
 *
 * @example
 * const camera = createCamera({ position: [0, 2, 5] })
 * // gl_Position = projection * view * vec4(corner, 1.0);
 */
export function createCamera(initial: CameraOptions = {}): Camera {
  const uniforms = {
    projection: new Float32Array(16),
    view: new Float32Array(16),
    cameraPosition: new Float32Array(3),
  }
  const block = storedOf(uniforms) as Block
  let options: Required<Omit<CameraOptions, 'aspect'>> & CameraOptions = DEFAULTS
  let canvasAspect = 1

  function compute(): typeof uniforms {
    const { type, fov, height, near, far, position, target, up, aspect = canvasAspect } = options
    const [right, top] = [(height * aspect) / 2, height / 2]
    if (type === 'orthographic')
      mat4.ortho(uniforms.projection, -right, right, -top, top, near, far)
    else mat4.perspective(uniforms.projection, (fov * Math.PI) / 180, aspect, near, far)
    mat4.lookAt(uniforms.view, position, target, up)
    uniforms.cameraPosition.set(position)
    return uniforms
  }

  function update(changes: CameraOptions): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    const next = { ...options, ...Object.fromEntries(given) }
    if (next.type !== 'perspective' && next.type !== 'orthographic')
      fail(`a camera's type is perspective or orthographic, not ${next.type}`)
    options = next
    block.update(compute())
  }

  block.fit = (aspect) => ((canvasAspect = aspect), compute())
  update(initial)
  // Not enumerable, as it is no member of the block.
  return Object.defineProperty(uniforms, 'update', { value: update }) as Camera
}
