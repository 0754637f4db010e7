// What the packages of `vdtree build` import.

export { installBinding as models, installBindingWith as modelsWith } from 'vdtree-border'
export { around } from './base'
export { toComponent } from './border'
export { installGeneral as general, installRest as rest } from './features'
export { installForReact as forReact } from './for-react'
export { toHook } from './hook'
