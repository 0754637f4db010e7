// Elements whose children need other handling than React's own.

import { useState, type ElementType, type ReactElement } from 'react'
import { createPortal } from 'react-dom'
import { element, fragment, type ReactProps } from '../elements/content'
import { byHand } from '../elements/hand'

interface HolderProps {
  type: ElementType
  props: ReactProps
}

/**
 * An element that the user or the browser fills. While it is frozen, React gets the same children each time, and
 * so writes nothing.
 */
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
  return element(type, { ...props, ...frozen }, `${isFrozen}`)
}

/** A portal container that moves each node that React gives it into `element`. */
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

/** An SVG or MathML element with HTML children. React creates HTML there only through a portal. Hydrated nodes need none. */
export function HtmlIn({
  type,
  props,
  fromServer,
}: HolderProps & { fromServer: boolean }): ReactElement {
  const [relay] = useState(() => !fromServer && new Relay())
  if (!relay) return element(type, { ...props })
  const children = createPortal(fragment(props), relay.container)
  return element(
    type,
    byHand({ ...props, children }, (own) => relay.connect(own)),
  )
}
