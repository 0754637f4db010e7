// For targets that print a tree from inside another framework's server render.

export type { Host } from './instance'
export { printRoot } from './string'
