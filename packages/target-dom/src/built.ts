// What the packages of `vdtree build` import.

export { hydrateBetween, mountBefore, nodesOf } from './between'
export { pause } from './pause'
export { renderInto as renderToDom } from './container'
export { installGeneral as general } from './general'
export { installClaiming as generalHydration } from './hydrate/general'
