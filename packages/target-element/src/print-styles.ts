// The styles of the elements on one server page. Which element comes first is known only at the
// end, since a boundary may throw one away, so until then marks stand in for what is printed once.

import { h, type Child } from 'vdtree'
import { fail, rootChild } from 'vdtree/target'
import type { HtmlOptions } from 'vdtree-ssr'
import { printRoot, type Host } from 'vdtree-ssr/embed'
import type { Definition, Sheet } from './definition'
import { SERVER_MARK, STYLE_COPY } from './names'

export interface ElementHtmlOptions extends HtmlOptions {
  /** Where the folder of each built library is served, by its name. Its large sheets are then links. */
  urls?: Record<string, string>
  /** For the styles and the script, under a Content Security Policy. */
  nonce?: string
}

/** A sheet with more characters than this is printed once. */
const LARGE = 4096

/** HTML cannot share a sheet between shadow roots. The first copy on the page notes its `<style>`, and the others clone that. */
const COPY_SCRIPT = `customElements.get("${STYLE_COPY}")||(a=>customElements.define("${STYLE_COPY}",class extends HTMLElement{connectedCallback(){let k=this.dataset.vdtree,s=this.previousSibling;s?.dataset?.vdtree==k?a[k]=s:a[k]&&this.before(a[k].cloneNode(1))}}))({})`

const PAGE_MARK = `<!--${SERVER_MARK}-->`

export class StylePrinter {
  /** What each mark that has been printed stands for, by its CSS. */
  private readonly large = new Map<string, { key: string; mark: string }>()
  private readonly ofPage = new Set<Sheet>()
  private readonly printed = new Map<Definition, string>()

  constructor(
    private readonly host: Host,
    private readonly options: ElementHtmlOptions = {},
  ) {}

  /** The start of an element's shadow root. */
  inShadow(definition: Definition): string {
    if (!this.printed.has(definition)) {
      const { name, sheets } = definition
      if (sheets.some(({ css }) => typeof css === 'object'))
        fail(`the styles of <${name}> must be strings to be printed`)
      for (const sheet of sheets) if (sheet.isForPage) this.ofPage.add(sheet)
      const own = sheets.filter(({ isForPage }) => !isForPage)
      this.printed.set(definition, this.printAll(own, true))
    }
    return this.printed.get(definition)!
  }

  /** The end of the children of an element that is not in a shadow root. A `<style>` there is the document's. */
  inPage(): string {
    return this.ofPage.size ? PAGE_MARK : ''
  }

  finish(html: string): string {
    const ofPage = this.printAll([...this.ofPage], false)
    let marks = 0
    if (this.ofPage.size) html = html.replaceAll(PAGE_MARK, () => (marks++ ? '' : ofPage))
    const firsts = [...this.large].map(([css, { key, mark }]) => ({
      css,
      key,
      at: html.indexOf(mark),
    }))
    const found = firsts.filter(({ at }) => at >= 0).sort((a, b) => b.at - a.at)
    found.forEach(({ css, key, at }, index) => {
      const script = index === found.length - 1 && this.tag('script', {}, COPY_SCRIPT)
      const first = this.print([script, this.tag('style', { [SERVER_MARK]: key }, css)])
      html = html.slice(0, at) + first + html.slice(at)
    })
    return html
  }

  private tag(name: string, props: object, text?: string): Child {
    return h(name, { [SERVER_MARK]: '', nonce: this.options.nonce, ...props }, text)
  }

  private print(tree: Child): string {
    return printRoot(rootChild(tree), this.host)
  }

  private hrefOf({ css, href, file, hasAssets }: Sheet): string | undefined {
    const url =
      file && (hasAssets || (css as string).length > LARGE)
        ? this.options.urls?.[file[0]]
        : undefined
    return url === undefined ? href : `${url.replace(/\/$/, '')}/${file![1]}`
  }

  private markFor(css: string): string {
    if (!this.large.has(css)) {
      const key = `${this.host.id}-s${this.large.size}`
      this.large.set(css, {
        key,
        mark: `<${STYLE_COPY} ${SERVER_MARK}="${key}" hidden></${STYLE_COPY}>`,
      })
    }
    return this.large.get(css)!.mark
  }

  private printAll(sheets: Sheet[], isRepeated: boolean): string {
    let html = ''
    const texts: string[] = []
    const flush = (): void => {
      const css = texts.splice(0).join('\n')
      if (css)
        html +=
          isRepeated && css.length > LARGE
            ? this.markFor(css)
            : this.print(this.tag('style', {}, css))
    }
    for (const sheet of sheets) {
      const href = this.hrefOf(sheet)
      // A large one stands alone, so that elements of all kinds share it.
      const isApart = href || sheet.isImport || (sheet.css as string).length > LARGE
      if (isApart) flush()
      if (href) html += this.print(this.tag('link', { rel: 'stylesheet', href }))
      else texts.push(sheet.hasAssets ? withoutAssets(sheet.css as string) : (sheet.css as string))
      if (isApart) flush()
    }
    flush()
    return html
  }
}

/** Their URLs are paths on the server. The element brings them when it is defined. */
function withoutAssets(css: string): string {
  return css
    .replace(/@font-face\{[^}]*url\("file:[^}]*\}/g, '')
    .replace(/url\("file:[^"]*"\)/g, 'url("")')
}
