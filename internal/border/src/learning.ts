// With no types to go by, the border learns what a component takes from what it reads.

import type { ComponentTag, Props } from 'vdtree/target'
import { canonical } from 'vdtree-rules'

/** What a host wants to know, or to offer. It travels among the props, under `LEARNER`. */
export interface Learner {
  /** For a component that asks for a `ref` and was given none. */
  ref?: unknown
  /** Gets the props that a render has neither read nor spread. */
  onUnread?(names: string[]): void
}

export const LEARNER: unique symbol = /* @__PURE__ */ Symbol('learner')

type Given = Props & { [LEARNER]?: Learner }

class Reading implements ProxyHandler<Record<PropertyKey, unknown>> {
  readonly props: Props
  private readonly names: string[]
  private readonly read = new Set<string>()
  private isSpread = false

  constructor(private readonly given: Given) {
    const { [LEARNER]: _, ...props } = given
    this.names = Object.keys(props)
    this.props = new Proxy<Record<PropertyKey, unknown>>(props, this)
  }

  get(props: Record<PropertyKey, unknown>, name: PropertyKey): unknown {
    if (typeof name === 'string' && !this.read.has(canonical(name))) this.learn(props, name)
    return props[name]
  }

  ownKeys(props: object): (string | symbol)[] {
    this.isSpread = true
    return Reflect.ownKeys(props)
  }

  unread(): string[] {
    return this.isSpread ? [] : this.names.filter((name) => !this.read.has(canonical(name)))
  }

  /** The first spelling that is read becomes the only one in a spread, so that rest props leave it out. */
  private learn(props: Record<PropertyKey, unknown>, name: string): void {
    const shared = canonical(name)
    this.read.add(shared)
    const offered = name === 'ref' && !props.ref && this.given[LEARNER]?.ref
    if (offered) props.ref = offered
    const twin =
      /^(class|for|on.+)$/.test(shared) &&
      this.names.find((other) => other !== name && canonical(other) === shared)
    if (!twin) return
    if (!(name in props)) {
      props[name] = props[twin]
      delete props[twin]
    } else if (!this.isSpread) Object.defineProperty(props, twin, { enumerable: false })
  }
}

const readings = new WeakMap<Props, Reading>()

/** The component, finding a class or a handler under whichever spelling it asks for. */
export function learning(component: ComponentTag): ComponentTag {
  const tag: ComponentTag = (given: Given, children) => {
    const reading = readings.get(given) ?? readings.set(given, new Reading(given)).get(given)!
    // A class's ref is not among its props, and a copy without it would learn nothing.
    if (component.renderClass && reading.props.ref)
      Object.defineProperty(reading.props, 'ref', { enumerable: false })
    const output = component.renderClass
      ? component.renderClass(reading.props, children)
      : component(reading.props, children)
    given[LEARNER]?.onUnread?.(reading.unread())
    return output
  }
  tag.renderClass = undefined
  // Its name, defaults and comparison are the component's, also after a hot update.
  Reflect.deleteProperty(tag, 'name')
  return Object.setPrototypeOf(tag, component) as ComponentTag
}
