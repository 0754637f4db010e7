import { createContext } from 'vdtree'
import type { Listen } from 'vdtree/target'

export type Handler = (event: object) => unknown

/** One element in React's tree. Events follow `parent`, and so pass through portals and a host's content. */
export interface Spot {
  parent: Spot | undefined
  element?: Element
  /** By the name of their event in lower case. One that captures has `CAPTURE` after that. */
  handlers: Record<string, Handler | undefined>
  /** The host's way to add a listener that keeps its order with the host's own handlers. */
  listen?: Listen | undefined
  handlesLate?: boolean | undefined
  /** Inside a portal to a container that is no DOM node: gives what a ref gets in the place of an element. */
  mirror?: ((element: Element) => unknown) | undefined
}

export const CAPTURE = '!'
export const Around = /* @__PURE__ */ createContext<Spot | undefined>(undefined)

const spots = new WeakMap<EventTarget, Spot>()

/** A spot and those around it, innermost first. */
function upFrom(spot: Spot | undefined): Spot[] {
  const chain: Spot[] = []
  for (; spot; spot = spot.parent) chain.push(spot)
  return chain
}

/** Nested `asChild`s share one element, which then leads to the innermost of them. */
export function register(spot: Spot, element: Element): void {
  spot.element = element
  if (!upFrom(spots.get(element)).includes(spot)) spots.set(element, spot)
}

/** The spots that an event at a node passes. */
export function chainAt(node: Node | null): Spot[] {
  while (node && !spots.has(node)) node = node.parentNode ?? (node as ShadowRoot).host
  return upFrom(spots.get(node!)).filter(({ element }) => element)
}
