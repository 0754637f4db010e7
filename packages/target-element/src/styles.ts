import type { Definition, Sheet } from './definition'
import { SERVER_MARK, STYLE_COPY } from './names'

/** A sheet belongs to one document. Elements that have the same CSS share it. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>()

function sheetFor(document: Document, css: string): CSSStyleSheet {
  if (!sheets.has(document)) sheets.set(document, new Map())
  let sheet = sheets.get(document)!.get(css)
  if (!sheet) {
    sheet = new document.defaultView!.CSSStyleSheet()
    sheet.replaceSync(css)
    sheets.get(document)!.set(css, sheet)
  }
  return sheet
}

/** The sheets that are nodes of each root. */
const added = new WeakMap<Node, Set<unknown>>()

function addNode({ css, href }: Sheet, root: Document | ShadowRoot): void {
  if (!added.has(root)) added.set(root, new Set())
  const known = added.get(root)!
  if (known.size === known.add(href ?? css).size) return
  const document = root.ownerDocument ?? root
  const node = href
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
    : Object.assign(document.createElement('style'), { textContent: css })
  // In the page, the consumer's own styles come later, and so win.
  if (root === document) document.head.prepend(node)
  else root.append(node)
}

/** Adds an element's styles to a shadow root or a document. A strict CSP allows adopted sheets. */
export function adoptStyles({ sheets }: Definition, own: Document | ShadowRoot): void {
  const document = own.ownerDocument ?? own
  for (const sheet of sheets) {
    const { css, isForPage } = sheet
    const root = isForPage ? document : own
    // jsdom adopts nothing.
    if (css === undefined || sheet.isImport || !root.adoptedStyleSheets) addNode(sheet, root)
    else {
      const adopted = typeof css === 'string' ? sheetFor(document, css) : css
      if (!root.adoptedStyleSheets.includes(adopted)) root.adoptedStyleSheets.push(adopted)
    }
  }
}

/** The server prints the page's part of the styles among an element's children, where it would count as content. */
export function movePageStyles(element: Element): void {
  while (element.lastElementChild?.matches(`:is(style,link)[${SERVER_MARK}]`))
    element.ownerDocument.head.prepend(element.lastElementChild)
}

/** Removes the styles that the server has put at the start of a shadow root. */
export function dropPrintedStyles(shadow: ShadowRoot): void {
  while (shadow.firstElementChild?.matches(`:is(style,link,script,${STYLE_COPY})[${SERVER_MARK}]`))
    shadow.firstElementChild.remove()
}
