export { flushSync } from 'vdtree/target'
export { hydrate, type HydrateOptions } from './hydrate/hydrate'
export type { Position, RenderOptions, RootHandle } from './container'
export { renderToDom, toDomElement, toDomElements } from './render'

declare module 'vdtree' {
  interface HostChildren {
    dom: Node
  }
}
