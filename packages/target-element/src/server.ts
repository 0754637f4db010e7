export { toElementHtml } from './print'
