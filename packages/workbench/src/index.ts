export type { Example } from './host'
export { SideBySide } from './panes'
