// What the wrappers of a library that is built from React import.
import type { Host } from './border/content'

export { toTree } from './convert'
export { fromReact } from './border/component'

export const inSvelte: Host = { handlesLate: true }
export const withEvents: Host = { hasEvents: true }
