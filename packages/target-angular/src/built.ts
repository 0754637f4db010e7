// What the packages of `vdtree build` import.

export { installBinding as models } from 'vdtree-border'
export { around } from './base'
export { toComponent } from './border'
export { installGeneral as general } from './features'
export { toHook } from './hook'
