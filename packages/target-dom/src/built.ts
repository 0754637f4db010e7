// What the packages of `vdtree build` import.

export { hydrateBetween, mountBefore, nodesOf } from './between'
export { pause } from './pause'
export { renderInto as renderToDom } from './container'
export {
  installBoundaries as boundaries,
  installElements as elements,
  installGeneral as general,
  installMarkup as markup,
  installPortals as portals,
  installPortals as portalsHydration,
} from './general'
export {
  installBoundariesHydration as boundariesHydration,
  installClaiming as generalHydration,
  installElementsHydration as elementsHydration,
  installMarkupHydration as markupHydration,
} from './hydrate/general'
