// What the packages of `vdtree build` import.

export { toComponent } from './border.js'
export { toHook } from './hook.svelte.js'
