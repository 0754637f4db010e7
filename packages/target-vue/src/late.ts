// The parts of the general path, for the nodes that compiled code does not make. Nothing here imports Vue.

import { mergeProps } from 'vdtree'
import { Handle, installPreparing } from 'vdtree-border'
import { rootChild, ruleOf } from 'vdtree/target'
import { renderAhead, surveyBoundary } from './ahead'
import { convertGate, convertPortal } from './boundaries'
import { convertElement } from './element'
import { lender, standIn } from './foreign'
import { optional } from './optional'
import { convertRaw } from './raw'
import { installShow } from './show'

export function installMethods(): void {
  optional.Handle = Handle
  optional.joinRefs = (a, b) => mergeProps({ ref: a }, { ref: b }).ref
}

export function installMarkup(): void {
  optional.convertRaw = convertRaw
}

export function installPortals(): void {
  optional.convertPortal = convertPortal
}

export function installBoundaries(): void {
  Object.assign(optional, { convertGate, surveyBoundary, renderAhead })
}

/** Any element, and Vue's own components. */
export function installElements(): void {
  installPreparing()
  installShow()
  installMethods()
  installMarkup()
  Object.assign(optional, { convertElement, lender, standIn })
  optional.inherit = (node, inherited) => rootChild(node, mergeProps(node.props, inherited))
  optional.isBoolean = (name) => /^\w+$/.test(name) && ruleOf(name, undefined!).kind === 'boolean'
}

/** Lets any node be the child of a built library's Vue component. */
export function inVue(): void {
  installElements()
  installPortals()
  installBoundaries()
}
