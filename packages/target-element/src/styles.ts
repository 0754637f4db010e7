import type { Definition } from './definition'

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

/** Adds an element's styles to a shadow root or a document. A strict CSP allows adopted sheets. */
export function adoptStyles({ styles }: Definition, root: Document | ShadowRoot): void {
  for (const style of styles) {
    const sheet = typeof style === 'string' ? sheetFor(root.ownerDocument ?? root, style) : style
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet)
  }
}
