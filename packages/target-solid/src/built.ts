// What the packages of `vdtree build` import.

export {
  installBinding as models,
  installBindingWith as modelsWith,
  installPreparing as rest,
} from 'vdtree-border'
export { toComponent } from './border'
export { installGeneral as general, installSlots as slots } from './features'
export { toHook } from './hook'
