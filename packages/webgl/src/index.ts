export { createCamera, type Camera, type CameraOptions } from './camera'
export { Canvas, type CanvasProps } from './canvas'
export type { DrawOptions } from './command'
export {
  component,
  type DrawComponent,
  type Instance,
  type InstanceHandle,
  type InstanceProps,
} from './component'
export type { Uniforms } from './context/block'
export { getContext, type Piece } from './context/piece'
export type { Texture } from './context/texture'
export type { Vertices } from './context/vertices'
export { requestJob, useAnimationFrame } from './frames'
