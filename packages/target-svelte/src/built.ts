// What the packages of `vdtree build` import.

export { toComponent } from './border.js'
export { toHook } from './hook.svelte.js'
export { installGeneral as general, installSlots as slots } from './features.js'
export { installBinding as models } from './shared.js'
