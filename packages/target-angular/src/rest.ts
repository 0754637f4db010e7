// Angular writes attributes, classes, styles and listeners to the host element, which shows nothing.
// So the host's members are replaced, and what is written through them becomes the component's props.

import type { NgZone } from '@angular/core'
import { unhidden } from 'vdtree/target'

/** What Angular, or the component around, reads from the host itself. */
const OF_HOST = /^(_ng|ng(h|b|skiphydration|-.*)$|jsaction$|slot$)/i

export class Rest {
  /** Holds the attributes. */
  private readonly sink: HTMLElement
  private readonly listeners = new Map<string, Set<EventListener>>()
  private readonly handlers: Record<string, EventListener> = {}
  private seen = ''

  /** `takes` tells which props the component has. `outputs` are the events that it has its own for. */
  constructor(
    host: HTMLElement,
    takes: (name: string) => boolean,
    outputs: readonly string[],
    zone: NgZone,
  ) {
    const sink = (this.sink = unhidden(host.ownerDocument).createElement('div'))
    const isTaken = (name: string): boolean => !OF_HOST.test(name) && takes(name)
    for (const { name, value } of Array.from(host.attributes)) {
      // The mark by which the consumer's own styles find their elements.
      if (name.startsWith('_ngcontent') ? takes(name) : isTaken(name))
        sink.setAttribute(name, value)
      if (isTaken(name)) host.removeAttribute(name)
    }
    const replace = (name: string, value: unknown): void =>
      void Object.defineProperty(host, name, { configurable: true, value })
    for (const method of ['setAttribute', 'removeAttribute'] as const) {
      const own = host[method] as (name: string, value: string) => void
      replace(method, (name: string, value: string) =>
        own.call(isTaken(name) ? sink : host, name, value),
      )
    }
    if (takes('class')) replace('classList', sink.classList)
    if (takes('style')) replace('style', sink.style)

    const { addEventListener, removeEventListener } = host
    replace('addEventListener', (type: string, listener: EventListener, options?: object) => {
      // Angular would call an output's handler for a DOM event of that name too.
      if (outputs.includes(type)) return
      if (options || typeof listener !== 'function' || !takes(`on${type}`))
        return addEventListener.call(host, type, listener, options)
      const all = this.listeners.get(type) ?? this.listeners.set(type, new Set()).get(type)!
      all.add(listener)
      this.handlers[`on${type}`] ??= (event) => zone.run(() => all.forEach((hear) => hear(event)))
    })
    replace('removeEventListener', (type: string, listener: EventListener, options?: object) => {
      this.listeners.get(type)?.delete(listener)
      removeEventListener.call(host, type, listener, options)
    })
  }

  /** Whether `read` would give something else than at the last call of this. */
  hasChanged(): boolean {
    const { seen, sink } = this
    this.seen = `${this.listeners.size}${sink.hasAttributes() ? sink.outerHTML : ''}`
    return this.seen !== seen
  }

  read(): Record<string, unknown> {
    const attributes = Array.from(this.sink.attributes, ({ name, value }) => [name, value])
    return { ...Object.fromEntries(attributes), ...this.handlers }
  }
}
