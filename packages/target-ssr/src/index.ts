export { toHtmlString, type HtmlOptions } from './string'
export {
  toHtmlStream,
  toHtmlStringAsync,
  type AsyncOptions,
  type StreamOptions,
} from './stream/stream'
export { Island } from './island'
