// Angular and directives write attributes, classes, styles and listeners to the host element, which shows
// nothing. So the host's members lead to another element, whose attributes become the component's props.

import type { NgZone } from '@angular/core'
import { unhidden } from 'vdtree/target'
import { isServer } from './place'

/** What Angular, or the component around, reads from the host itself. */
const OF_HOST = /^(_ng|ng(h|b|skiphydration|-.*)$|jsaction$|slot$)/i

const REFLECTED =
  'accessKey autocapitalize autofocus classList className contentEditable dataset dir draggable enterKeyHint hidden id inert inputMode lang popover role spellcheck style tabIndex title translate'

/** The properties that stand for an attribute. */
let reflected = (_: object): string[] => ['classList', 'style']

/** For a component that takes any attribute. */
export function reflectAll(): void {
  layers.clear()
  reflected = (prototype) => {
    const names = REFLECTED.split(' ').filter((name) => name in prototype)
    for (const name in prototype) if (/^aria(?!.*Elements?$)/.test(name)) names.push(name)
    return names
  }
}

const attributeOf = (property: string): string =>
  property
    .replace(/^class.*/, 'class')
    .replace(/^aria/, '$&-')
    .toLowerCase()

type Listen = (type: string, listener: EventListener, options?: object) => void
type Members = Record<string, (...args: unknown[]) => unknown>

const rests = new WeakMap<object, Rest>()
const layers = new Map<object, object>()

/** The prototype for the hosts that had `base`. */
function layerOver(base: Members): object {
  const members: PropertyDescriptorMap = {}
  for (const verb of ['get', 'set', 'has', 'remove', 'toggle'])
    members[`${verb}Attribute`] = {
      writable: true,
      value(name: string, ...rest: unknown[]) {
        return base[`${verb}Attribute`]!.call(rests.get(this)!.holderOf(name), name, ...rest)
      },
    }
  for (const name of reflected(base))
    members[name] = {
      get() {
        return Reflect.get(base, name, rests.get(this)!.holderOf(attributeOf(name)))
      },
      set(value) {
        Reflect.set(base, name, value, rests.get(this)!.holderOf(attributeOf(name)))
      },
    }
  return Object.create(base, members) as object
}

export class Rest {
  /** Holds the attributes. */
  private readonly sink: HTMLElement
  private readonly listeners = new Map<string, Set<EventListener>>()
  private readonly handlers: Record<string, EventListener> = {}
  private observer: MutationObserver | undefined
  private seen = ''

  /** `takes` tells which props the component has. `outputs` are the events that it has its own for. */
  constructor(
    private readonly host: HTMLElement,
    private readonly takes: (name: string) => boolean,
    outputs: readonly string[],
    zone: NgZone,
    private readonly onChange: () => void,
  ) {
    const sink = (this.sink = unhidden(host.ownerDocument).createElement('div'))
    for (const { name, value } of Array.from(host.attributes)) {
      // The mark by which the consumer's own styles find their elements.
      if (name.startsWith('_ngcontent') && takes(name)) sink.setAttribute(name, value)
      else if (this.holderOf(name) === sink) {
        sink.setAttribute(name, value)
        host.removeAttribute(name)
      }
    }
    const base = Object.getPrototypeOf(host) as Members
    rests.set(host, this)
    Object.setPrototypeOf(host, layers.get(base) ?? layers.set(base, layerOver(base)).get(base)!)

    const replace = (name: string, value: Listen): unknown =>
      Object.defineProperty(host, name, { configurable: true, value })
    replace('addEventListener', (type, listener, options) => {
      // Angular would call an output's handler for a DOM event of that name too.
      if (outputs.includes(type)) return
      if (options || typeof listener !== 'function' || !takes(`on${type}`))
        return void base.addEventListener!.call(host, type, listener, options)
      const all = this.listeners.get(type) ?? this.listeners.set(type, new Set()).get(type)!
      all.add(listener)
      this.handlers[`on${type}`] ??= (event) => zone.run(() => all.forEach((hear) => hear(event)))
      onChange()
    })
    replace('removeEventListener', (type, listener, options) => {
      this.listeners.get(type)?.delete(listener)
      base.removeEventListener!.call(host, type, listener, options)
    })
  }

  /** The element that has an attribute. Whoever asks may go on to change it, as through `style`. */
  holderOf(name: string): HTMLElement {
    if (OF_HOST.test(name) || !this.takes(name)) return this.host
    if (!isServer() && !this.observer)
      (this.observer = new MutationObserver(this.onChange)).observe(this.sink, { attributes: true })
    return this.sink
  }

  /** Whether the result of `read` has changed since the last call of this method. */
  hasChanged(): boolean {
    const { seen, sink } = this
    this.observer?.takeRecords()
    this.seen = `${this.listeners.size}${sink.hasAttributes() ? sink.outerHTML : ''}`
    return this.seen !== seen
  }

  read(): Record<string, unknown> {
    const attributes = Array.from(this.sink.attributes, ({ name, value }) => [name, value])
    return { ...Object.fromEntries(attributes), ...this.handlers }
  }
}
