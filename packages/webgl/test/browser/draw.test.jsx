import { createState, ErrorBoundary, memo, useState } from 'vdtree'
import { component, createCamera, getContext, requestJob, useAnimationFrame } from 'vdtree-webgl'
import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import {
  after,
  BLUE,
  CLEAR,
  frames,
  GREEN,
  pixels,
  RED,
  show,
  square,
  Stage,
  stripe,
  watch,
} from './stage.jsx'

const Stripe = stripe()

test('10,000 instances are one draw call, and changing or removing one uploads only that one', async () => {
  const [draws, whole, part] = ['drawArraysInstanced', 'bufferData', 'bufferSubData'].map(watch)
  const rows = createState(Array.from({ length: 10_000 }, (_, id) => ({ id, x: 0 })))
  const Row = memo(({ row }) => <Stripe x={row.x} />)
  const canvas = await show(() => (
    <Stage>
      {rows.get().map((row) => (
        <Row key={row.id} row={row} />
      ))}
    </Stage>
  ))
  expect([pixels(canvas), draws().map((args) => args.slice(2))]).toEqual(['R...', [[6, 10_000]]])
  whole()
  const uploads = () => [...whole(), ...part().map(([, offset, data]) => [offset, data.byteLength])]
  const size = 6 * 4

  expect(await after(canvas, () => rows.mutate((all) => (all[5000].x = 2)))).toBe('R.R.')
  expect([uploads(), draws().length]).toEqual([[[5000 * size, size]], 1])
  expect(await after(canvas, () => rows.update((all) => all.toSpliced(5000, 1)))).toBe('R...')
  expect([uploads(), draws()[0][3]]).toEqual([[[5000 * size, size]], 9999])
})

test('nothing is drawn while nothing changes, even if the components render', async () => {
  const world = { shade: GREEN }
  const Shaded = stripe('shade', { context: { world } })
  const view = () => (
    <Stage clearColor={[0, 0, 1, 1]}>
      <Shaded color={[...RED]} x={0.1} />
    </Stage>
  )
  const canvas = await show(view())
  const clears = watch('clear')
  await after(
    canvas,
    () => (canvas.root.update(view()), getContext(world).update({ shade: GREEN })),
  )
  expect([pixels(canvas), clears()]).toEqual(['GBBB', []])
})

test('a shared piece is uploaded once, and an update reaches every component and canvas', async () => {
  const [buffers, textures] = ['bufferData', 'texImage2D'].map(watch)
  const context = {
    corner: square(),
    world: { shade: RED },
    image: { sampler: 'sampler2D', pixels: new Uint8Array([0, 255, 0, 255]) },
  }
  const [A, B] = [0, 1].map(() => stripe('uv.x < 0.0 ? texture(image, uv) : shade', { context }))
  const first = await show(
    <Stage>
      <A />
      <B x={1} />
    </Stage>,
  )
  // The two pieces, and the instances of each component.
  expect([pixels(first), buffers().length, textures().length]).toEqual(['RR..', 4, 1])
  const second = await show(
    <Stage>
      <B x={3} />
    </Stage>,
  )
  buffers()
  expect([
    await after(first, () => getContext(context.world).update({ shade: BLUE })),
    pixels(second),
    buffers().length,
  ]).toEqual(['BB..', '...B', 2])
  const wide = square().map(([x, y]) => [x * 2, y])
  expect(await after(first, () => getContext(context.corner).update(wide))).toBe('BBB.')
})

test('a uniform block is laid out by std140', async () => {
  const count = (length, from) => Array.from({ length }, (_, n) => from + n)
  const block = {
    a: 1,
    b: [2, 3],
    c: count(3, 4),
    d: 7,
    e: true,
    f: count(9, 8),
    g: 17,
    h: [
      [18, 19],
      [20, 21],
    ],
    i: count(16, 22),
    j: false,
  }
  const test =
    'a == 1.0 && b.y == 3.0 && c.z == 6.0 && d == 7.0 && e && f[2][1] == 15.0 && g == 17.0 && h[1].x == 20.0 && i[3][3] == 37.0 && !j'
  const Check = stripe(`${test} ? vec4(0, 1, 0, 1) : tint`, { context: { block } })
  const canvas = await show(
    <Stage>
      <Check />
    </Stage>,
  )
  expect(pixels(canvas)).toBe('G...')
  expect(() => getContext(block).update({ a: 2, b: 1 })).toThrow('b is a vec2')
  expect(await after(canvas, () => getContext(block).update({ d: 7.5 }))).toBe('R...')
  expect(await after(canvas, () => getContext(block).update({ d: 7 }))).toBe('G...')
})

test('textures take bytes, floats, layers and images, also one that is still loading', async () => {
  const source = new OffscreenCanvas(1, 2).getContext('2d')
  for (const [y, color] of ['#f00', '#00f'].entries())
    Object.assign(source, { fillStyle: color }).fillRect(0, y, 1, 1)
  const loading = new Image()
  const url = URL.createObjectURL(await source.canvas.convertToBlob())
  const context = {
    bytes: {
      sampler: 'sampler2D',
      filter: 'nearest',
      height: 2,
      pixels: new Uint8Array([255, 0, 0, 0, 255, 0]),
    },
    floats: { sampler: 'sampler2DArray', depth: 2, pixels: new Float32Array([0, 2]) },
    image: { sampler: 'sampler2D', filter: 'nearest' },
  }
  const Sample = stripe(
    'tint.r < 0.5 ? texture(bytes, uv) : tint.r < 1.5 ? vec4(0, 0, texture(floats, vec3(uv, 1)).r - 1.0, 1) : texture(image, uv)',
    { context },
  )
  const canvas = await show(
    <Stage>
      {[0, 1, 2].map((x) => (
        <Sample x={x} color={[x, 0, 0, 0]} />
      ))}
    </Stage>,
  )
  expect([pixels(canvas), pixels(canvas, 1)]).toEqual(['GB..', 'RB..'])
  getContext(context.image).update({ pixels: Object.assign(loading, { src: url }) })
  await expect.poll(() => [pixels(canvas), pixels(canvas, 1)]).toEqual(['GBR.', 'RBB.'])
})

test('order, depth, cull, blend and mode decide what shows', async () => {
  const [Late, Early] = [
    stripe('tint', { order: 1, depth: false }),
    stripe('tint', { depth: false }),
  ]
  const [Culled, Glass] = [
    stripe('tint', { cull: 'front' }),
    stripe('tint', { blend: true, cull: 'back', order: 2 }),
  ]
  const Strip = stripe('tint', {
    mode: 'triangle-strip',
    context: {
      corner: [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ],
    },
  })
  const canvas = await show(
    <Stage>
      <Late color={GREEN} z={0.5} />
      <Early />
      <Stripe x={1} color={BLUE} z={-0.5} />
      <Stripe x={1} />
      <Culled x={2} />
      <Strip x={3} />
      <Glass x={3} color={CLEAR} />
    </Stage>,
  )
  expect([pixels(canvas), pixels(canvas, 1)]).toEqual(['GB.R', 'GB.R'])
})

test('version, precision and declarations are written into the shaders', async () => {
  const sources = watch('shaderSource')
  const Low = stripe('tint', { precision: 'mediump' })
  expect(
    pixels(
      await show(
        <Stage>
          <Low />
        </Stage>,
      ),
    ),
  ).toBe('R...')
  expect(sources()[0][1]).toMatch(
    /^#version 300 es\nprecision mediump float;[^]*in vec2 corner;[^]*in vec4 color;/,
  )
})

test('instances can be added, changed and deleted with no tree', async () => {
  const { addInstance, updateInstance, deleteInstance } = stripe()
  const [first, second] = [addInstance(), addInstance({ x: 1, color: GREEN })]
  const canvas = await show(<Stage />)
  expect(pixels(canvas)).toBe('RG..')
  expect(await after(canvas, () => (deleteInstance(first), updateInstance(second, { x: 3 })))).toBe(
    '...G',
  )
  expect(await after(canvas, () => (deleteInstance(first), deleteInstance(second)))).toBe('....')
})

test('a camera takes the shape of each canvas, and a matrix can be a prop', async () => {
  const camera = createCamera({ type: 'orthographic' })
  const Square = component({
    context: { corner: square(), camera },
    props: { model: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, -1, -1, 0, 1] },
    vertex: 'void main() { gl_Position = projection * view * model * vec4(corner, 0, 1); }',
    fragment: 'out vec4 pixel; void main() { pixel = vec4(1, 0, 0, 1); }',
  })
  const [narrow, wide] = [
    await show(
      <Stage>
        <Square />
      </Stage>,
    ),
    await show(
      <Stage width={6}>
        <Square />
      </Stage>,
    ),
  ]
  expect([pixels(narrow), pixels(wide)]).toEqual(['.RR.', '..RR..'])
  const moved = await after(narrow, () => camera.update({ position: [1, 0, 5], target: [1, 0, 0] }))
  expect([moved, pixels(wide)]).toEqual(['RR..', '.RR...'])
})

test('the canvas follows its size and the pixel ratio, and its buffer never changes its layout', async () => {
  const canvas = await show(
    <Stage>
      <Stripe />
    </Stage>,
  )
  const sizes = () => [canvas.width, canvas.height, canvas.clientWidth, canvas.clientHeight]
  const screen = (deviceScaleFactor) =>
    cdp().send('Emulation.setDeviceMetricsOverride', {
      width: top.innerWidth - 1,
      height: top.innerHeight,
      deviceScaleFactor,
      mobile: false,
    })
  onTestFinished(() => screen(1))
  await screen(2)
  // Under emulation, Chromium looks at a frame's media queries again only when the frame is resized.
  frameElement.style.width = `${innerWidth - 1}px`
  await expect.poll(sizes).toEqual([8, 4, 4, 2])
  expect(pixels(canvas)).toBe('RR......')
  canvas.root.update(
    <Stage pixelRatio={1} style="width: 12px; height: 3px">
      <Stripe />
    </Stage>,
  )
  await expect.poll(() => [sizes(), pixels(canvas)]).toEqual([[12, 3, 12, 3], 'RRR.........'])
})

test('a canvas that has left gives its context back', async () => {
  const ref = { current: null }
  const { root } = await show(<Stage ref={ref} />)
  const gl = ref.current.getContext('webgl2')
  root.unmount()
  await expect.poll(() => [gl.isContextLost(), ref.current]).toEqual([true, null])
})

test('animations, jobs and the draw share each frame, in that order, and the loop then stops', async () => {
  const log = []
  const draws = watch('drawArraysInstanced')
  const job = (time) => log.push(['job', time, draws().length])
  function Walker() {
    const [x, setX] = useState(0)
    useAnimationFrame(
      (time) => (
        log.push(['each', time, draws().length]),
        setX(x + 1),
        requestJob(job),
        requestJob(job)
      ),
    )
    useAnimationFrame((time, elapsed) => log.push(['third', time, elapsed]), 3)
    return <Stripe x={x} />
  }
  const { root } = await show(
    <Stage>
      <Walker />
    </Stage>,
  )
  await frames(6)
  root.update(<Stage />)
  requestJob(() => log.push(['cancelled']))()
  const of = (name) => log.filter(([kind]) => kind === name)
  const times = of('each').map(([, time]) => time)
  expect(of('job')).toEqual(times.map((time) => ['job', time, 0]))
  // What a frame's animation wrote was drawn before the next began.
  expect(
    of('each')
      .slice(1)
      .every(([, , drawn]) => drawn === 1),
  ).toBe(true)
  expect(of('third').slice(0, 2)).toEqual([
    ['third', times[0], 0],
    ['third', times[3], times[3] - times[0]],
  ])
  const { length } = log
  await frames()
  expect(log).toHaveLength(length)
})

test('the error of an animation, or of a wrong prop, goes to the ErrorBoundary', async () => {
  const Failing = () => useAnimationFrame(() => null.boom)
  const guarded = (child) => (
    <p>
      <ErrorBoundary fallback={(error) => error.message}>{child}</ErrorBoundary>
    </p>
  )
  expect((await show(guarded(<Failing />))).textContent).toContain('boom')
  expect((await show(guarded(<Stripe color="red" />))).textContent).toContain(
    'the prop color of Draw is a vec4, which "red" is not',
  )
})
