import { renderToDom } from 'vdtree-dom'
import { Canvas, component } from 'vdtree-webgl'
import { onTestFinished, vi } from 'vitest'

export const [RED, GREEN, BLUE, CLEAR] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [0, 0, 0, 0],
]

/** The corners of a square from 0 to 1, counter-clockwise. */
export const square = () => [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 0],
  [1, 1],
  [0, 1],
]

/** A component that fills the `x`th quarter of the canvas with a GLSL expression. */
export function stripe(color = 'tint', { context, props, ...options } = {}) {
  return component({
    context: { corner: square(), ...context },
    props: { x: 0, z: 0, color: RED, ...props },
    vertex: `out vec4 tint; out vec2 uv;
      void main() { tint = color; uv = corner; gl_Position = vec4((x + corner.x) / 2.0 - 1.0, corner.y * 2.0 - 1.0, z, 1.0); }`,
    fragment: `in vec4 tint; in vec2 uv; out vec4 pixel; void main() { pixel = ${color}; }`,
    ...options,
  })
}

const attributes = { preserveDrawingBuffer: true, antialias: false }

/** A canvas four pixels wide whose picture can be read at any time. */
export const Stage = (props) => <Canvas width={4} height={2} attributes={attributes} {...props} />

export async function frames(count = 2) {
  for (let frame = 0; frame < count; frame++)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
}

/** One row of the picture, from the top: a letter for a pure colour, `.` for nothing, or else the channels. */
export function pixels(canvas, row = 0) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', {
    willReadFrequently: true,
  })
  context.drawImage(canvas, 0, 0)
  const { data } = context.getImageData(0, row, canvas.width, 1)
  const names = { '255,0,0,255': 'R', '0,255,0,255': 'G', '0,0,255,255': 'B', '0,0,0,0': '.' }
  return Array.from({ length: canvas.width }, (_, x) => `${data.subarray(x * 4, x * 4 + 4)}`)
    .map((pixel) => names[pixel] ?? `(${pixel})`)
    .join('')
}

/** Watches a method of every context. The result gives the arguments of the calls since it was last asked. */
export function watch(method) {
  const spy = vi.spyOn(WebGL2RenderingContext.prototype, method)
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.splice(0)
}

export async function show(tree) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = renderToDom(tree, container)
  onTestFinished(() => (root.unmount(), container.remove()))
  await frames()
  return Object.assign(container.firstElementChild ?? container, { root })
}

/** The picture, once `work` has been drawn. */
export async function after(canvas, work) {
  work()
  await frames()
  return pixels(canvas)
}
