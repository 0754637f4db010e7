import { createState, ErrorBoundary, useState } from 'vdtree'
import { getContext, useAnimationFrame } from 'vdtree-webgl'
import { expect, vi } from 'vitest'
import { contract } from '../../../../conformance/harness.js'
import { element, use } from '../../../../conformance/page.js'
import { BLUE, frames, GREEN, pixels, Stage, stripe } from './stage.jsx'

const Stripe = stripe()
const shows = (t, expected) => expect.poll(() => pixels(t.$('canvas'))).toBe(expected)

contract('WebGL', (it) => {
  it('instances are drawn with their props or the defaults, and follow changes and removals', async (t) => {
    const view = (...stripes) => (
      <Stage>
        {stripes.map(([x, color]) => (
          <Stripe key={x} x={x} color={color} />
        ))}
      </Stage>
    )
    const app = await t.render(view([0], [1, GREEN], [3, BLUE]))
    await shows(t, 'RG.B')
    await app.update(view([1], [2, GREEN], [3, BLUE]))
    await shows(t, '.RGB')
    await app.update(view())
    await shows(t, '....')
  })

  it('instances may mount before the canvas, and outside it', async (t) => {
    const app = await t.render([<Stripe x={2} />])
    await app.update([<Stripe x={2} />, <Stage />])
    await shows(t, '..R.')
    await app.update([null, <Stage />])
    await shows(t, '....')
  })

  it("instances among the host's own children go to the canvas around them", async (t) => {
    const Green = () => <Stripe x={1} color={GREEN} />
    await t.renderHost(use(Stage, {}, element('div', {}, use(Green))), use(Stage))
    await expect
      .poll(() => t.$$('canvas').map((canvas) => pixels(canvas)))
      .toEqual(['.G..', '....'])
  })

  it('after a lost context it draws all that it had, and what changed meanwhile', async (t) => {
    const world = { shade: GREEN }
    const image = { sampler: 'sampler2D', pixels: new Uint8Array([0, 0, 255, 255]) }
    const [Shaded, Textured] = [
      stripe('shade', { context: { world } }),
      stripe('texture(image, uv)', { context: { image } }),
    ]
    const x = createState(0)
    await t.render(() => (
      <Stage>
        <Stripe x={x.get()} />
        <Shaded x={1} />
        <Textured x={2} />
      </Stage>
    ))
    await shows(t, 'RGB.')
    const canvas = t.$('canvas')
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')
    await new Promise(
      (resolve) => (canvas.addEventListener('webglcontextlost', resolve), extension.loseContext()),
    )
    x.set(3)
    getContext(world).update({ shade: BLUE })
    await frames()
    expect(canvas.getContext('webgl2').isContextLost()).toBe(true)
    extension.restoreContext()
    await shows(t, '.BBR')
  })

  it('an animation can drive instances through state', async (t) => {
    function Walker() {
      const [x, setX] = useState(0)
      useAnimationFrame(() => setX((x) => Math.min(x + 1, 3)))
      return <Stripe x={x} />
    }
    await t.render(
      <Stage>
        <Walker />
      </Stage>,
    )
    await shows(t, '...R')
  })

  const guarded = (tree) => (
    <ErrorBoundary fallback={(error) => <pre>{error.message}</pre>}>{tree}</ErrorBoundary>
  )

  it("a shader error shows the author's own line", async (t) => {
    const Broken = stripe('', {
      name: 'Broken',
      fragment: 'out vec4 pixel;\nvoid main() {\n  pixel = tnit;\n}',
    })
    const app = await t.render(null)
    await app.update(
      guarded(
        <Stage>
          <Broken />
        </Stage>,
      ),
    )
    await expect
      .poll(() => t.$('pre')?.textContent)
      .toMatch(
        /^vdtree-webgl: the fragment shader of Broken does not compile\nline 3: 'tnit' : undeclared identifier\n {4}pixel = tnit;/,
      )
  })

  it('a browser without WebGL 2 gets a clear error', async (t) => {
    const app = await t.render(null)
    const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null)
    await app.update(guarded(<Stage />)).finally(() => getContext.mockRestore())
    expect(t.text()).toContain('this browser has no WebGL 2')
  })
})
