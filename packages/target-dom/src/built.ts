// What the packages of `vdtree build` import.

export { hydrateBetween, mountBefore } from './between'
export { renderInto as renderToDom } from './container'
export { installGeneral as general } from './general'
export { installClaiming as generalHydration } from './hydrate/general'
