import { namespaceIn, unhidden, type GateNode, type PortalNode } from 'vdtree/target'
import type { VNode } from 'vue'
import { api } from './api'
import type { VueInstance } from './instance'
import { keyAt } from './keys'
import { part } from './optional'
import { TOP, type Place } from './place'

type Process = (...args: unknown[]) => void

let neutralTeleport: object | undefined

/** Vue's own gives the content the namespace of the place that it left: a chart's tooltip would be SVG. */
function portalType(owner: VueInstance): object {
  const Teleport = part('Teleport', owner)
  const { process } = Teleport as unknown as { process: Process }
  return (neutralTeleport ??= {
    ...Teleport,
    process: (...args: unknown[]) => process(...args.slice(0, 6), undefined, ...args.slice(7)),
  })
}

/** Vue leads back to HTML in fewer places than the parser does. A teleport that is off does so anywhere. */
export function inHtml(children: VNode[], owner: VueInstance): VNode {
  return api.createVNode(
    portalType(owner),
    { ...keyAt(0), to: 'vdtree-hidden', disabled: true },
    children,
  )
}

const targetKeys = new WeakMap<object, symbol>()

export function convertPortal(node: PortalNode, owner: VueInstance): VNode {
  if (owner.fromServer) {
    owner.unfinished = true
    return api.placeholder(0)
  }
  const to = node.props.to ?? unhidden(document).body
  // A new `to` remounts the content, as it may be in another namespace.
  if (!targetKeys.has(to)) targetKeys.set(to, Symbol())
  return api.createVNode(
    portalType(owner),
    { key: targetKeys.get(to), to },
    api.convertContent(node.content, owner, TOP[namespaceIn(to)]),
  )
}

const hideouts = new WeakMap<VueInstance, DocumentFragment>()

/** While a gate is pending its content is teleported out of the page, and lives on there. */
export function convertGate(node: GateNode, owner: VueInstance, place: Place): VNode {
  // Async content is left to the browser, which comes back to it once it has hydrated the fallback.
  const isLeftOut = owner.fromServer && owner.unfinished
  const isPending = isLeftOut || node.props.pending
  const fallback = isPending
    ? api.fragment(api.convertContent(node.props.fallback, owner, place), keyAt(1))
    : api.placeholder(1)
  if (isLeftOut) return api.fragment([api.placeholder(0), fallback], keyAt(0))

  if (!owner.root.isServer && !hideouts.has(owner))
    hideouts.set(owner, document.createDocumentFragment())
  // Vue's server insists on a selector, even for a teleport that is off.
  const props = { ...keyAt(0), to: hideouts.get(owner) ?? 'vdtree-hidden', disabled: !isPending }
  const content = api.createVNode(
    part('Teleport', owner),
    props,
    api.convertContent(node.content, owner, place),
  )
  return api.fragment([content, fallback], keyAt(0))
}
