// React's elements and element types. They stay the plain objects that libraries expect to take apart.
import { createContext as createOwnContext, type Context as OwnContext } from 'vdtree'

export type Props = Record<string, unknown>

const kind = (name: string): symbol => Symbol.for(`react.${name}`)
export const ELEMENT = /* @__PURE__ */ kind('transitional.element')
export const PORTAL = /* @__PURE__ */ kind('portal')
export const FORWARD_REF = /* @__PURE__ */ kind('forward_ref')
export const MEMO = /* @__PURE__ */ kind('memo')
export const LAZY = /* @__PURE__ */ kind('lazy')
export const CONTEXT = /* @__PURE__ */ kind('context')
export const CONSUMER = /* @__PURE__ */ kind('consumer')
export const Fragment = /* @__PURE__ */ kind('fragment')
export const Suspense = /* @__PURE__ */ kind('suspense')

export interface Element {
  $$typeof: symbol
  type: unknown
  key: string | null
  ref: unknown
  props: Props
}

export interface Context {
  $$typeof: symbol
  own: OwnContext<unknown>
}

export function jsx(type: unknown, props: Props, key?: unknown): Element {
  if ('key' in props) ({ key = key, ...props } = props)
  const defaults = (type as { defaultProps?: Props } | undefined)?.defaultProps
  for (const name in defaults)
    if (props[name] === undefined) props = { ...props, [name]: defaults[name] }
  return {
    $$typeof: ELEMENT,
    type,
    key: key == null ? null : `${key}`,
    ref: props.ref ?? null,
    props,
  }
}

export function createElement(
  type: unknown,
  given?: Props | null,
  ...children: unknown[]
): Element {
  const { __self, __source, ...props } = given ?? {}
  if (children.length) props.children = children.length > 1 ? children : children[0]
  return jsx(type, props)
}

export function cloneElement(
  element: Element,
  given?: Props | null,
  ...children: unknown[]
): Element {
  const { key = element.key, ref = element.props.ref, ...props } = given ?? {}
  const all = { ...element.props, ...props, key, ...(ref !== undefined && { ref }) }
  return createElement(element.type, all, ...children)
}

export const isValidElement = (value: unknown): value is Element =>
  (value as Element | undefined)?.$$typeof === ELEMENT

export const createPortal = (children: unknown, container: unknown, key?: unknown): object => ({
  ...jsx(PORTAL, { children, container }, key),
  $$typeof: PORTAL,
})

export const createRef = (): object => ({ current: null })
export const forwardRef = (render: unknown): object => ({ $$typeof: FORWARD_REF, render })
export const memo = (type: unknown, compare?: unknown): object => ({
  $$typeof: MEMO,
  type,
  compare,
})
export const lazy = (load: unknown): object => ({ $$typeof: LAZY, load })

export function createContext(defaultValue: unknown): Context {
  const context = { $$typeof: CONTEXT, own: createOwnContext(defaultValue) }
  return Object.assign(context, { Provider: context, Consumer: { $$typeof: CONSUMER, context } })
}
