// What the packages of `vdtree build` import.

export { toComponent } from './border.js'
export { toHook } from './hook.svelte.js'
export {
  installFlushing as flushing,
  installGeneral as general,
  installRest as rest,
  installSlots as slots,
} from './features.js'
export { installBinding as models, installBindingWith as modelsWith } from './shared.js'
