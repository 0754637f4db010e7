// A consumer's content and components, as React's elements and element types.
import { h, type Child } from 'vdtree'
import { isNode, itemsOf, TreeNode } from 'vdtree/target'
import { Fragment, isValidElement, jsx, type Element, type Props } from '../elements'
import { GUEST, type Guest } from '../guest'

/** How a host's content differs from a tree of vdtree's. */
export interface Host {
  handlesLate?: boolean
  /** A callback's arguments become one event, so that of a bound prop must get the value alone. */
  hasEvents?: boolean
  /** Called in each render of a converted component. It may call hooks. */
  onRender?(): void
  /** What React's code gets for some content, if the host lets us look inside. */
  read?(content: unknown): unknown
  /** The text of a slot that has nothing else, and reads no argument. */
  textOf?(slot: unknown): string | undefined
}

/** On a component from `fromReact`: makes React's own element for some props. */
export const TO_ELEMENT = /* @__PURE__ */ Symbol('element')
export type Converted = { [TO_ELEMENT]?(props: Props, key?: unknown): Element }

export function guestElement(guest: Omit<Guest, '$$typeof'>, key?: unknown): Element {
  return jsx({ ...guest, $$typeof: GUEST }, { children: guest.inside }, key)
}

/** Stands for the children of an element that we cannot look into. */
const UNSEEN = /* @__PURE__ */ jsx(Fragment, {})

export function toReact(content: unknown, host: Host): unknown {
  if (Object(content) !== content || isValidElement(content)) return content
  const items = itemsOf(content)
  if (items) return items.map((item) => toReact(item, host))
  const { handlesLate } = host
  if (!isNode(content))
    return host.read?.(content) ?? guestElement({ tree: content, inside: UNSEEN, handlesLate })
  const { kind, tag, props, key } = content
  if (kind === 'fragment') return jsx(Fragment, { children: toReact(content.content, host) }, key)
  const own = kind === 'component' && (tag as Converted)[TO_ELEMENT]
  if (own) return own(props, key)
  if (kind !== 'element')
    return host.read?.(content) ?? guestElement({ tree: content, inside: UNSEEN, handlesLate }, key)
  const withChildren = (children: unknown): unknown => new TreeNode(kind, tag, props, children, key)
  return guestElement({ tree: content, inside: toReact(content.content, host), withChildren }, key)
}

const types = new WeakMap<object, unknown>()

/** A host's component as an element type. It gets React's props, and its element gets the handlers and the ref. */
export function toType(component: unknown, { handlesLate }: Host): unknown {
  if (Object(component) !== component) return component
  if (!types.has(component as object)) {
    const withChildren = (children?: unknown): Child => h(component as never, { children } as never)
    const guest: Guest = {
      $$typeof: GUEST,
      tree: withChildren(),
      withChildren,
      takesValues: true,
      handlesLate,
    }
    types.set(
      component as object,
      (props: Props) => (component as Converted)[TO_ELEMENT]?.(props) ?? jsx(guest, props),
    )
  }
  return types.get(component as object)
}
