import { toHtmlString } from 'vdtree-ssr'
import { Canvas, component, createCamera, getContext, useAnimationFrame } from 'vdtree-webgl'
import { expect, test } from 'vitest'

const shaders = { vertex: '', fragment: '', count: 3 }

test('a server prints an empty canvas', () => {
  const Dot = component({ ...shaders, context: { camera: createCamera() }, props: { at: 0 } })
  const Scene = () => (useAnimationFrame(() => {}), (<Dot at={1} />))
  expect(
    toHtmlString(
      <Canvas class="a" width={20} height={10}>
        <Scene />
      </Canvas>,
    ),
  ).toBe('<canvas class="a" style="contain: size;contain-intrinsic-size: 20px 10px;"></canvas>')
})

test.each([
  [{ count: undefined }, 'Draw has no vertices'],
  [{ vertex: '#version 300 es' }, 'leave #version out of the vertex shader'],
  [{ mode: 'quads' }, 'mode is one of points, lines'],
  [
    { props: { at: [1, 2, 3, 4, 5] } },
    'the prop at of Draw must be a number, or 2, 3, 4, 9 or 16 of them, not [1, 2, 3, 4, 5]',
  ],
  [{ props: { 'my-size': 1 } }, '"my-size" in Draw is not a name that GLSL takes'],
  [{ props: { time: 1 }, context: { world: { time: 1 } } }, 'two things named time'],
  [{ context: { time: 1 } }, 'a piece of context is an array or an object, not 1'],
  [{ context: { corner: [[0, 0], [1]] } }, 'vertex 1 is a vec2, which [1] is not'],
  [
    { context: { image: { sampler: 'sampler2D', width: 2, pixels: new Uint8Array(3) } } },
    '3 numbers are not one to four for each pixel of a 2 × 1 × 1 texture',
  ],
])('a wrong definition says what is wrong: %j', (options, message) => {
  expect(() => component({ ...shaders, ...options })).toThrow(message)
})

test('a wrong update or instance says what is wrong', () => {
  const Dot = component({ ...shaders, name: 'Dot', props: { at: [0, 0] } })
  const gone = Dot.addInstance()
  Dot.deleteInstance(gone)
  expect(() => getContext({ time: 0 }).update({ tiem: 1 })).toThrow(
    "tiem is not among the block's members: time",
  )
  expect(() => Dot.addInstance({ ta: [0, 0] })).toThrow('Dot has no prop ta. It has at')
  expect(() => Dot.addInstance({ at: 1 })).toThrow('the prop at of Dot is a vec2, which 1 is not')
  expect(() => Dot.updateInstance(gone, {})).toThrow('it has been deleted')
})

test('a camera gives perspective or orthographic matrices, and keeps the options that an update leaves out', () => {
  const camera = createCamera({ fov: 90, aspect: 2, position: [0, 0, 3] })
  expect([
    camera.projection[0],
    camera.projection[5],
    camera.projection[11],
    camera.view[14],
  ]).toEqual([0.5, 1, -1, -3])
  camera.update({ type: 'orthographic', height: 4 })
  expect([
    camera.projection[0],
    camera.projection[5],
    camera.projection[11],
    camera.view[14],
  ]).toEqual([0.25, 0.5, 0, -3])
})
