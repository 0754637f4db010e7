// Hides a node where it is, as React does: an element by its style, and a text by emptying it.
import { VEILED } from 'vdtree-rules'

type Value = [value: string, priority?: string]

function read(node: Node): Value {
  const { style } = node as Partial<HTMLElement>
  return style ? [style.display, style.getPropertyPriority('display')] : [node.nodeValue!]
}

function write(node: Node, [value, priority]: Value): void {
  const { style } = node as Partial<HTMLElement>
  if (style) style.setProperty('display', value, priority)
  else if (node.nodeType === Node.TEXT_NODE) node.nodeValue = value
}

class Cover {
  /** Nested activities can share a node, which shows again once none of them hides it. */
  readonly holders = new Set<object>()
  private own: Value
  /** The node's renderer may overwrite what hides it. */
  private readonly observer = new MutationObserver(() => this.renew())

  constructor(private readonly node: Node) {
    this.own = read(node)
    this.observer.observe(node, { attributeFilter: ['style'], characterData: true })
    Reflect.set(node, VEILED, true)
    this.renew()
  }

  private renew(): void {
    const { node } = this
    const [now, isElement] = [read(node), 'style' in node]
    if (!isElement || `${now}` !== 'none,important') this.own = now
    write(node, isElement ? ['none', 'important'] : [''])
    this.observer.takeRecords()
  }

  catchUp(): void {
    if (this.observer.takeRecords().length) this.renew()
  }

  remove(): void {
    this.catchUp()
    this.observer.disconnect()
    Reflect.set(this.node, VEILED, false)
    write(this.node, this.own)
  }
}

const covers = new WeakMap<Node, Cover>()

export function hide(node: Node, holder: object): void {
  const cover = covers.get(node) ?? covers.set(node, new Cover(node)).get(node)!
  cover.holders.add(holder)
  cover.catchUp()
}

export function reveal(node: Node, holder: object): void {
  const cover = covers.get(node)!
  cover.holders.delete(holder)
  if (!cover.holders.size && covers.delete(node)) cover.remove()
}
