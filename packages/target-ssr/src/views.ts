export type { ViewContext } from './views/render-file'
export { createRenderer, type Renderer, type RendererOptions } from './views/renderer'
