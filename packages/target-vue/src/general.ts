import { mergeProps } from 'vdtree'
import { installPreparing } from 'vdtree-border'
import { rootChild, ruleOf, type ElementNode, type Props } from 'vdtree/target'
import { convertGate, convertPortal } from './boundaries'
import { convertElement } from './element'
import { lender, standIn } from './foreign'
import { optional } from './optional'
import { convertRaw } from './raw'

const GENERAL = {
  convertElement,
  convertRaw,
  convertPortal,
  convertGate,
  lender,
  standIn,
  /** An element with a consumer's attributes too. */
  inherit: (node: ElementNode, inherited: Props): unknown =>
    rootChild(node, mergeProps(node.props, inherited)),
  isBoolean: (name: string): boolean =>
    /^\w+$/.test(name) && ruleOf(name, undefined!).kind === 'boolean',
  joinRefs: (a: unknown, b: unknown): unknown => mergeProps({ ref: a }, { ref: b }).ref,
}

/** What the target needs for the nodes that compiled code does not make. */
export type General = typeof GENERAL

/** Lets the target show any element, markup, portals, boundaries and Vue's own components. */
export function installGeneral(): void {
  installPreparing()
  optional.general = GENERAL
}
