// Copied into built packages. React's server components run it, so it imports nothing else.

import { createElement, type FunctionComponent } from 'react'

/** A component with its parts. A server component gets only a reference to it, which takes no members. */
export function withParts(component: FunctionComponent, parts: object): FunctionComponent {
  const isReference = Reflect.get(component, '$$typeof') === Symbol.for('react.client.reference')
  return Object.assign(
    isReference ? (props: object) => createElement(component, props) : component,
    parts,
  )
}
