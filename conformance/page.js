// The parts of a page that each driver writes in its host's own terms.

/** An element of the host's, with the host's own `onclick`. `key` keys it among its siblings. */
export const element = (tag, props, ...children) => ({ kind: 'element', tag, ...props, children })

/** A stateful button of the host's. It shows the host's context and its own click count. */
export const counter = (id) => ({ kind: 'counter', id })

/** Sets the host's own context. */
export const hostContext = (value, ...children) => ({ kind: 'context', value, children })

/** A converted component. `footer`, if given, is passed as a named slot, and `key` keys it. */
export const use = (component, { key, footer, ...props } = {}, ...children) => ({
  kind: 'use',
  component,
  key,
  footer,
  props,
  children,
})

export const text = (value) => ({ kind: 'text', value })
