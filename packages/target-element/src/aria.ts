// ARIA attributes and labels mean nothing on an element with no role, so they go to what is inside it.

import { controlIn } from './form/controls'

const FORWARDED =
  'autocomplete busy checked current describedby description disabled expanded haspopup invalid keyshortcuts label labelledby level modal multiline multiselectable orientation placeholder pressed readonly required roledescription selected sort valuemax valuemin valuenow valuetext'

export const ARIA_ATTRIBUTES: string[] = /* @__PURE__ */ FORWARDED.replace(/\w+/g, 'aria-$&').split(
  ' ',
)

/** An id means nothing across a shadow root, so the text that it leads to is passed on. */
export const AS_TEXT: Record<string, string | undefined> = {
  'aria-labelledby': 'aria-label',
  'aria-describedby': 'aria-description',
}

function textOf(node: Node, without: Node): string {
  if (node === without || (node as Element).getAttribute?.('aria-hidden') === 'true') return ''
  if (node.nodeType === 3) return node.nodeValue!
  return [...node.childNodes].map((child) => textOf(child, without)).join('')
}

export class Aria {
  /** The attributes that have been taken off the element. It still answers for them. */
  readonly taken = new Map<string, string>()
  /** What the control had before we wrote to it. */
  private readonly replaced = new Map<string, string | null>()
  private control: Element | undefined
  private readonly observer: MutationObserver

  constructor(
    private readonly element: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.observer = new MutationObserver(onChange)
  }

  take(name: string, text: string | null): void {
    if (text === null) return
    this.taken.set(name, text)
    Element.prototype.removeAttribute.call(this.element, name)
    this.onChange()
  }

  /** Returns whether it had been taken. */
  drop(name: string): boolean {
    return this.taken.delete(name) && (this.onChange(), true)
  }

  /** The attributes as they hold inside the element. */
  read(hasShadow: boolean): Record<string, string> {
    const attributes = Object.fromEntries(this.taken)
    const root = this.element.getRootNode() as Document
    for (const [name, plain] of hasShadow ? Object.entries(AS_TEXT) : []) {
      const ids = attributes[name]?.match(/\S+/g) ?? []
      const text = this.follow(ids.flatMap((id) => root.getElementById?.(id) ?? []))
      delete attributes[name]
      if (text) attributes[plain!] = text
    }
    return attributes
  }

  /** Writes some attributes to the control inside, and names it by `labels` unless it has been given a name. */
  write(given: Record<string, string>, labels: Iterable<Node>): void {
    const control = controlIn(this.element)
    const isNamed = this.taken.has('aria-label') || this.taken.has('aria-labelledby')
    const label = !isNamed && this.follow([...labels])
    const attributes = label ? { ...given, 'aria-label': label } : given
    for (const [name, own] of this.replaced) {
      if (control === this.control && name in attributes) continue
      this.replaced.delete(name)
      // The component has been given this one since, and has written it itself.
      if (this.taken.has(name) && control === this.control) continue
      if (own === null) this.control!.removeAttribute(name)
      else this.control!.setAttribute(name, own)
    }
    this.control = control
    for (const [name, text] of control ? Object.entries(attributes) : []) {
      if (!this.replaced.has(name)) this.replaced.set(name, control!.getAttribute(name))
      if (control!.getAttribute(name) !== text) control!.setAttribute(name, text)
    }
  }

  stop(): void {
    this.observer.disconnect()
  }

  private follow(nodes: Node[]): string {
    for (const node of nodes)
      this.observer.observe(node, { childList: true, characterData: true, subtree: true })
    const texts = nodes.map((node) => textOf(node, this.element))
    return texts.join(' ').replace(/\s+/g, ' ').trim()
  }
}
