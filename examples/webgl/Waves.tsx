/** @jsxImportSource vdtree */
import { createState, memo } from 'vdtree'
import { Canvas, component, createCamera, getContext, useAnimationFrame } from 'vdtree-webgl'

const corner = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
]
const world = { time: 0, swell: 0.5 }
const camera = createCamera({ fov: 40, position: [0, 2.4, 3] })

const Tile = component({
  name: 'Tile',
  context: { corner, world, camera },
  props: { place: [0, 0] },
  mode: 'triangle-strip',
  vertex: `
    out float height;
    void main() {
      vec2 at = place + corner * 0.04;
      height = cos(length(at) * 6.0 - time);
      gl_Position = projection * view * vec4(at.x, height * swell * 0.3, at.y, 1.0);
    }`,
  fragment: `
    in float height;
    out vec4 color;
    void main() {
      color = vec4(mix(vec3(0.29, 0.27, 0.82), vec3(0.5, 0.9, 1.0), height * 0.5 + 0.5), 1.0);
    }`,
})

// 625 components, and one draw call.
const steps = Array.from({ length: 25 }, (_, index) => index / 10 - 1.2)
const Tiles = memo(() => steps.map((x) => steps.map((y) => <Tile place={[x, y]} />)))

function Motion() {
  useAnimationFrame((time) => getContext(world).update({ time: time / 400 }))
  return null
}

const controls = createState({ swell: 0.5, isMoving: false })
controls.subscribe(({ swell }) => getContext(world).update({ swell }))

export const Waves = () => (
  <div class="stack">
    <Canvas class="waves" role="img" aria-label="Rings of waves" clearColor={[0.1, 0.11, 0.18, 1]}>
      <Tiles />
      {controls.get().isMoving && <Motion />}
    </Canvas>
    <div class="row">
      <label>
        <input type="checkbox" checked={controls.bind((now) => now.isMoving)} /> Move
      </label>
    </div>
    <input
      type="range"
      aria-label="Swell"
      max={1}
      step={0.05}
      value={controls.bind((now) => now.swell)}
    />
  </div>
)
