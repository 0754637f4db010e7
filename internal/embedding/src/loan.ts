// `AsChild` in the hosts whose children are DOM nodes that somebody else renders.

import { useRef } from 'vdtree'
import {
  Attachment,
  attributeValue,
  currentInstance,
  deliver,
  listenerOf,
  ruleOf,
  tagRuleOf,
  unhidden,
  useAttachEffect,
} from 'vdtree/target'
import type { ElementOwner, Instance, Props } from 'vdtree/target'
import { parseStyle } from 'vdtree-renderer'

/** Keeps an author's ref on an element of the host's. */
export class LentRef {
  private element: Element | undefined
  private attachment: Attachment | undefined

  constructor(private readonly owner: Instance) {}

  set(element: Element | undefined, ref: unknown): void {
    const { owner } = this
    if (element !== this.element) {
      this.attachment?.release()
      this.element = element
      // As a `span`, because a field of the host's is the host's to keep in step.
      this.attachment = element && new Attachment(element, tagRuleOf('span', owner), owner)
    }
    this.attachment?.update({ ref })
  }
}

/** One class, style, attribute or listener. `give` adds it and returns its undo, unless the element has its own value. */
type Item = [key: string, give: (element: HTMLElement) => (() => void) | undefined]

function classItem(name: string): Item {
  return [
    `.${name}`,
    ({ classList }) => {
      if (!classList.contains(name)) classList.add(name)
      return () => classList.remove(name)
    },
  ]
}

// A value that is there already and is the same was printed by a server, and so is ours.

function styleItem([name, value]: [string, string]): Item {
  return [
    `${name}:${value}`,
    ({ style }) => {
      const own = style.getPropertyValue(name)
      if (own && own !== value) return undefined
      if (!own) style.cssText += `;${name}:${value}`
      return () => style.removeProperty(name)
    },
  ]
}

function attributeItem(name: string, text: string): Item {
  return [
    `${name}=${text}`,
    (element) => {
      if ((element.getAttribute(name) ?? text) !== text) return undefined
      element.setAttribute(name, text)
      return () => element.removeAttribute(name)
    },
  ]
}

class Loan {
  private props: Props = {}
  private element: HTMLElement | undefined
  private readonly given = new Map<string, (() => void) | undefined>()
  private readonly ref: LentRef
  private readonly observer = new MutationObserver(() => this.update(this.props))

  constructor(
    private readonly owner: ElementOwner,
    private readonly find: () => [parent: Node | null, element: Element | undefined],
  ) {
    this.ref = new LentRef(owner)
  }

  update(props: Props): void {
    const [parent, element] = this.find()
    if (element !== this.element) this.end()
    this.props = props
    this.element = element as HTMLElement | undefined
    this.observer.disconnect()
    const items = new Map(element ? this.items() : [])
    this.takeBack(items)
    // The host writes a class or a style whole, so ours are given again.
    for (const [key, give] of items)
      if (!this.given.has(key) || /^(\.|[\w-]+:)/.test(key))
        this.given.set(key, give(this.element!))
    this.ref.set(element, props.ref)
    if (parent) this.observer.observe(parent, { childList: true })
    if (element) this.observer.observe(element, { attributeFilter: ['class', 'style'] })
  }

  end(): void {
    this.observer.disconnect()
    this.takeBack()
    this.ref.set((this.element = undefined), undefined)
  }

  private takeBack(keep?: Map<string, unknown>): void {
    for (const [key, undo] of this.given) {
      if (keep?.has(key)) continue
      this.given.delete(key)
      undo?.()
    }
  }

  private items(): Item[] {
    return Object.entries(this.props).flatMap(([prop, value]) => {
      const rule = ruleOf(prop, this.owner)
      if (rule.kind === 'event') return this.listenerItems(prop)
      const text = attributeValue(rule, value, this.owner)
      if (text === null) return []
      if (rule.kind === 'class') return `${text}`.match(/\S+/g)?.map(classItem) ?? []
      if (rule.kind === 'style') return parseStyle(`${text}`).map(styleItem)
      return [attributeItem(rule.name, text === true ? '' : text)]
    })
  }

  /** A listener of its own, as the element may have one from another tree. */
  private listenerItems(prop: string): Item[] {
    const { listen } = this.owner
    const latest = () => listenerOf(prop, this.props[prop])
    const { type, handler, ...options } = latest() ?? {}
    const give: Item[1] = (element) => {
      const stop = new AbortController()
      const hear = (event: Event): void => deliver(element, event, latest()?.handler)
      const all = { ...options, signal: stop.signal }
      if (listen) listen(element, type!, hear, all)
      else unhidden(element).addEventListener(type!, hear, all)
      return () => stop.abort()
    }
    return handler ? [[`@${prop}`, give]] : []
  }
}

/** Lends props to the element that `find` gives, and to whichever takes its place in `parent`. */
export function useLoan(
  props: Props,
  find: () => [parent: Node | null, element: Element | undefined],
): void {
  const owner = currentInstance() as ElementOwner
  const loan = useRef<Loan>()
  useAttachEffect(() => {
    if (loan.current || Object.keys(props).length)
      (loan.current ??= new Loan(owner, find)).update(props)
  })
  useAttachEffect(() => () => loan.current?.end(), [])
}
