export { flushSync } from 'vdtree/target'
export { hydrate, type HydrateOptions } from './hydrate/hydrate'
export {
  renderToDom,
  toDomElement,
  toDomElements,
  type Position,
  type RenderOptions,
  type RootHandle,
} from './render'

declare module 'vdtree' {
  interface HostChildren {
    dom: Node
  }
}
