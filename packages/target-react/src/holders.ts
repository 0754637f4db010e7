// Elements whose content React must not treat as it would.

import { Fragment, useState, type ElementType, type ReactElement, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { setRef } from 'vdtree-border'
import { createElement } from './children'
import type { ReactProps } from './props'

interface HolderProps {
  type: ElementType
  props: ReactProps
}

/** While it is frozen, React keeps the content that a server printed, or none, and so never writes it. */
export function Editable({
  type,
  props,
  isFrozen,
}: HolderProps & { isFrozen: boolean }): ReactElement {
  const [first, setFirst] = useState(isFrozen ? props : undefined)
  if (!isFrozen && first) setFirst(undefined)
  const frozen = isFrozen && {
    children: first?.children,
    dangerouslySetInnerHTML: first?.dangerouslySetInnerHTML,
  }
  return createElement(type, { ...props, ...frozen }, `${isFrozen}`)
}

/** An HTML element that React takes for a portal's container, and that hands all it gets to `element`. */
class Relay {
  readonly container = document.createElement('span')
  private element: Element | undefined
  private readonly calls: ((element: Element) => void)[] = []

  constructor() {
    for (const name of [
      'appendChild',
      'insertBefore',
      'removeChild',
      'addEventListener',
    ] as const) {
      this.container[name] = ((...args: unknown[]) => {
        const call = (element: Element): void => Reflect.apply(element[name], element, args)
        if (this.element) call(this.element)
        else this.calls.push(call)
      }) as never
    }
  }

  connect(element: Element): void {
    this.element = element
    for (const call of this.calls.splice(0)) call(element)
  }
}

/** React leads back to HTML only in `foreignObject`, or in a portal. A server's nodes are right as they are. */
export function HtmlIn({
  type,
  props,
  fromServer,
}: HolderProps & { fromServer: boolean }): ReactElement {
  const [relay] = useState(() => !fromServer && new Relay())
  if (!relay) return createElement(type, props)
  let unset: (() => void) | undefined
  function ref(element: Element | null): void {
    if (!element) return unset?.()
    ;(relay as Relay).connect(element)
    unset = setRef(props.ref, element)
  }
  const children = createPortal(
    createElement(Fragment, { children: props.children as ReactNode }),
    relay.container,
  )
  return createElement(type, { ...props, ref, children } as ReactProps)
}
