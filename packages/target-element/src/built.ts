// What the packages of `vdtree build` import.

export { define } from './define'
