import { createElement, useMemo, useState, type ReactNode } from 'react'
import { parseMarkup, type Namespace } from 'vdtree/target'

interface RawProps {
  markup: string
  namespace: Namespace
  fromServer: boolean
}

/** A React element for one parsed element. React creates it; what it holds is copied over by hand. */
function elementFor(parsed: Element, index: number, markup: string): ReactNode {
  const fill = (element: Element | null): void => {
    if (!element || filled.has(element)) return
    filled.add(element)
    for (const attribute of parsed.attributes)
      element.setAttributeNode(attribute.cloneNode() as Attr)
    element.append(...(parsed.cloneNode(true) as Element).childNodes)
  }
  // React would run no script either, but it warns about one.
  return parsed.localName === 'script'
    ? null
    : createElement(parsed.localName, { key: `${index}${markup}`, ref: fill })
}

const filled = new WeakSet<Element>()

/**
 * Markup among other children. React can only set the whole of an element's markup, so in a browser
 * the top-level nodes become React nodes. A server has no parser, and must use a wrapper.
 */
export function Raw({ markup, namespace, fromServer }: RawProps): ReactNode {
  const [printed] = useState(fromServer ? markup : undefined)
  return useMemo(() => {
    if (!`${markup}`) return null
    if (markup !== printed) {
      return parseMarkup(document, markup, namespace).map((node, index) =>
        node.nodeType === 1
          ? elementFor(node as Element, index, markup)
          : node.nodeType === 3
            ? node.nodeValue
            : null,
      )
    }
    const wrapper = { html: 'vdtree-raw', svg: 'g', math: 'mrow' }[namespace]
    const style = namespace === 'html' ? { display: 'contents' } : undefined
    return createElement(wrapper, { style, dangerouslySetInnerHTML: { __html: markup } })
  }, [markup, namespace, printed])
}
