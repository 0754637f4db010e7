// What the packages of `vdtree build` import.

import { h as anyH, raw as anyRaw } from 'vdtree'
import { using } from 'vdtree-border'
import { installGeneral } from './general'

export { using }
export { hydrateBetween, mountBefore } from './between'
export { renderInto as renderToDom } from './container'
export { installGeneral as general }
export { installClaiming as generalHydration } from './hydrate/general'

export const h: typeof anyH = /* @__PURE__ */ using(anyH, installGeneral)
export const raw: typeof anyRaw = /* @__PURE__ */ using(anyRaw, installGeneral)
