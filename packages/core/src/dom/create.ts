import { namespaceInside, type Namespace } from '../html/tags'
import { methodsOf, unhidden } from './unhidden'

/** Creates an element in one of the three namespaces. */
export function createElementIn(
  document: Document,
  namespace: Namespace,
  tag: string,
  is?: unknown,
): Element {
  const { createElement, createElementNS } = methodsOf(document)
  if (namespace === 'html')
    return is
      ? createElement.call(document, tag, { is: is as string })
      : createElement.call(document, tag)
  return createElementNS.call(
    document,
    `http://www.w3.org/${namespace === 'svg' ? '2000/svg' : '1998/Math/MathML'}`,
    tag,
  )
}

/** The nodes that markup gives inside an element named `parent`. Scripts among them do not run. */
export function parseMarkup(
  document: Document,
  markup: string,
  namespace: Namespace,
  parent = '',
): ChildNode[] {
  const holdsText = /^(script|style|textarea|title)$/.test(parent)
  // A template takes any HTML, table rows too.
  const holder = createElementIn(
    document,
    namespace,
    namespace !== 'html' ? namespace : holdsText ? parent : 'template',
  )
  holder.innerHTML = markup
  return [...((holder as HTMLTemplateElement).content ?? holder).childNodes]
}

/** The namespace that the children of a DOM node are in. */
export function namespaceIn(parent: ParentNode | null): Namespace {
  const element = parent && unhidden(parent as Element)
  const own = /svg$/.test(element?.namespaceURI ?? '')
    ? 'svg'
    : /MathML$/.test(element?.namespaceURI ?? '')
      ? 'math'
      : 'html'
  return own === 'html'
    ? own
    : namespaceInside(element!.localName, own, { encoding: element!.getAttribute('encoding') })
}
