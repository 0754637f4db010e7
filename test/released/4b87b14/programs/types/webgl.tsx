import { Canvas, component, createCamera, getContext } from 'vdtree-webgl'

const world = { time: 0, light: [0, 1, 0] }
const Dot = component({
  context: { world, camera: createCamera(), corner: [[0, 0]], image: { sampler: 'sampler2D' } },
  props: { at: [0, 0], size: 1 },
  vertex: '',
  fragment: '',
})

export const right = (
  <Canvas class="a" width={10} onclick={(event) => event.currentTarget.toDataURL()}>
    <Dot at={new Float32Array(2)} size={2} />
  </Canvas>
)
Dot.updateInstance(Dot.addInstance({ size: 2 }), { at: [1, 1] })
getContext(world).update({ time: 1, light: new Float32Array(3) })

// @ts-expect-error there is no such member
getContext(world).update({ tiem: 1 })
// @ts-expect-error the prop is a number
export const wrong = <Dot size={[1, 2]} />
