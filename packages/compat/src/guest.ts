// A guest is a host's own content. React's code gets it as one element, which it can show, or clone with more props.
import type { Element } from './elements'

export const GUEST = /* @__PURE__ */ Symbol('guest')

/** The `type` of such an element. */
export interface Guest {
  $$typeof: typeof GUEST
  /** The content, as a child of vdtree's. */
  tree: unknown
  /** The element's `props.children`. */
  inside?: unknown
  /** Its top-level items, if the host lets us see them. */
  split?(): unknown[]
  /** The same element around other children, if the host lets us make that. */
  withChildren?(children: unknown): unknown
  /** It is a component, and so can take any value as a prop. */
  takesValues?: boolean
  /** Its host runs the element's own handlers only once the event has left the element, as Svelte does. */
  handlesLate?: boolean | undefined
}

export function guestOf(child: unknown): Guest | undefined {
  const type = (child as Element | undefined)?.type as Guest | undefined
  return type?.$$typeof === GUEST ? type : undefined
}
