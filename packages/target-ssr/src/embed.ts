// For targets that print a tree from inside another framework's server render.

export type { CustomPrinter, Host } from './instance'
export { hostFor, printRoot } from './string'
