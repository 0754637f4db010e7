import { ErrorBoundary } from 'vdtree'
import { component, getContext } from 'vdtree-webgl'
import { expect, test } from 'vitest'
import { after, BLUE, frames, GREEN, pixels, show, square, Stage, stripe, watch } from './stage.jsx'

const Stripe = stripe()
const textured = (image) =>
  stripe('texture(image, uv)', {
    context: { image: { sampler: 'sampler2D', filter: 'nearest', ...image } },
  })

async function errorOf(Draw) {
  const page = await show(
    <div>
      <ErrorBoundary fallback={(error) => error.message}>
        <Stage>
          <Draw />
        </Stage>
      </ErrorBoundary>
    </div>,
  )
  await expect.poll(() => page.textContent).not.toBe('')
  return page.textContent
}

test.each([
  [true, 'GGR.'],
  ['LESS', 'GRR.'],
  ['EQUAL', 'RGR.'],
  ['GREATER', 'RRG.'],
  ['GEQUAL', 'RGG.'],
  ['NOTEQUAL', 'GRG.'],
  ['ALWAYS', 'GGG.'],
  ['NEVER', 'RRR.'],
])('the depth test %s gives %s for nearer, as near and further', async (depth, picture) => {
  const Over = stripe('tint', { depth })
  const stripes = [0, 1, 2].map((x) => [
    <Stripe x={x} />,
    <Over x={x} z={(x - 1) / 2} color={GREEN} />,
  ])
  expect(pixels(await show(<Stage>{stripes}</Stage>))).toBe(picture)
})

test.each([
  [{ depth: 'greater' }, /depth is one of true, false, NEVER.*not greater/],
  [{ blend: 'add' }, /blend is one of true, false, not add/],
  [{ order: '1' }, /order is a number/],
  [{ count: 1.5 }, /count is a whole number/],
  [
    { context: { image: { sampler: 'sampler2D', pixels: new Uint16Array(4) } } },
    /not a Uint16Array/,
  ],
  [
    { context: { image: { sampler: 'sampler2D', pixels: new Uint8Array(2), width: 0.5 } } },
    /whole numbers/,
  ],
])('the option %j is refused by name', (options, message) => {
  expect(() => stripe('tint', options)).toThrow(message)
})

test('an attribute is updated from a flat Float32Array', async () => {
  const corner = square()
  const Wide = stripe('tint', { context: { corner } })
  const canvas = await show(
    <Stage>
      <Wide />
    </Stage>,
  )
  const flat = Float32Array.from(square().flatMap(([x, y]) => [x * 3, y]))
  expect(await after(canvas, () => (getContext(corner).update(flat), flat.fill(0)))).toBe('RRR.')
  expect(() => getContext(corner).update(new Float32Array(5))).toThrow(
    '5 numbers are not 2 for each vertex',
  )
})

test("a ref changes an instance with no render, and a render writes only the tree's props", async () => {
  const ref = { current: null }
  const view = (props) => (
    <Stage>
      <Stripe ref={ref} {...props} />
    </Stage>
  )
  const canvas = await show(view({ color: GREEN }))
  expect(await after(canvas, () => ref.current.update({ x: 2, color: BLUE }))).toBe('..B.')
  expect(await after(canvas, () => canvas.root.update(view({ color: GREEN })))).toBe('..G.')
  expect(await after(canvas, () => canvas.root.update(view({})))).toBe('..R.')
  expect([await after(canvas, () => canvas.root.update(<Stage />)), ref.current]).toEqual([
    '....',
    null,
  ])
})

test('an ImageBitmap is the same way up as a canvas', async () => {
  const bitmap = await createImageBitmap(
    new ImageData(Uint8ClampedArray.of(0, 255, 0, 255, 0, 0, 255, 255), 1),
  )
  const Pictured = textured({ pixels: bitmap })
  const canvas = await show(
    <Stage>
      <Pictured />
    </Stage>,
  )
  expect([pixels(canvas, 0), pixels(canvas, 1)]).toEqual(['G...', 'B...'])
})

test('an image that fails to load is an error, whether it has failed already or does later', async () => {
  const image = new Image()
  const later = errorOf(textured({ pixels: image }))
  await frames(3)
  image.src = 'data:image/png,broken'
  expect(await later).toContain('has failed to load: data:image/png,broken')
  expect(await errorOf(textured({ pixels: image }))).toContain('has failed to load')
})

test('props of more than 255 bytes are drawn, and updated', async () => {
  const pointers = watch('vertexAttribPointer')
  const matrix = Array(16).fill(0)
  const Large = component({
    props: { a: matrix, b: matrix, c: matrix, d: matrix },
    count: 4,
    mode: 'triangle-strip',
    vertex: `void main() {
      float x = a[0].x + b[0].x + c[0].x + d[3].w + float(gl_VertexID % 2);
      gl_Position = vec4(x / 2.0 - 1.0, float(gl_VertexID / 2) * 2.0 - 1.0, 0.0, 1.0); }`,
    fragment: 'out vec4 pixel; void main() { pixel = vec4(1.0, 0.0, 0.0, 1.0); }',
  })
  const view = (last) => (
    <Stage>
      <Large />
      <Large a={matrix.with(0, 1)} d={matrix.with(15, last)} />
    </Stage>
  )
  const canvas = await show(view(1))
  expect([pixels(canvas), await after(canvas, () => canvas.root.update(view(2)))]).toEqual([
    'R.R.',
    'R..R',
  ])
  // Chromium lets a larger stride pass, and Firefox does not.
  expect(Math.max(...pointers().map((args) => args[4]))).toBeLessThan(256)
})

test("what is past the device's limits is an error that names the limit", async () => {
  const wide = textured({ pixels: new Uint8Array(2 ** 17), width: 2 ** 17 })
  expect(await errorOf(wide)).toMatch(/longest side is 131072, but .* \(MAX_TEXTURE_SIZE\)/)
  const world = { all: Array(2 ** 17).fill([0, 0, 0, 0]) }
  expect(await errorOf(stripe('all[0]', { context: { world } }))).toMatch(
    /world in Draw .*MAX_UNIFORM_BLOCK_SIZE/,
  )
})
