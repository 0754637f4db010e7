import { Border, type Conventions, type Description, type Link } from 'vdtree-border'
import type { Props } from 'vdtree/target'
import { camelize, nextTick, type SetupContext } from 'vue'
import { AS_GIVEN } from './inherit'
import { optional, part } from './optional'
import { isEmpty, slotProp } from './vnodes'

/** What a template cannot say about a component's props. */
export interface VueOptions {
  /** The props for which a bare attribute, as in `<Dialog open>`, means `true`. */
  booleans?: readonly string[]
  /** The callbacks, as the component spells them. Without this, `@change` fills `onChange` and `onchange`. */
  events?: readonly string[]
  /** The prop that a plain `v-model` binds. `value` by default. */
  model?: string
}

type Mutable = Record<PropertyKey, unknown>

function propName(attribute: string, border: Border): string {
  const name = camelize(attribute)
  // `data-source` is an attribute, unless the component has a prop `dataSource`.
  if (/^(aria|data)-/.test(attribute) && (border.declared(attribute) || !border.declared(name)))
    return attribute
  // Vue keeps `ref` for itself.
  return name === 'innerRef' ? 'ref' : name
}

let count = 0

/** Vue's conventions, for one mounted component. */
export class VueBorder implements Conventions {
  readonly standIn = optional.standIn
  readonly handle = optional.Handle && new optional.Handle()
  /** The attributes that the component does not take, which fall through to its root element. */
  inherited: Props | undefined
  readonly border: Border
  private readonly callbacks = new Map<string, (...args: unknown[]) => void>()
  readonly links = new Map<string, Link>()
  bound: string[] = []
  private readonly id = count++

  constructor(
    readonly context: SetupContext,
    readonly description: Description & VueOptions,
  ) {
    this.border = new Border(description, this)
  }

  link(name: string): Link | undefined {
    return this.bound.includes(name) ? this.links.get(name) : undefined
  }

  afterRender(work: () => void): void {
    void nextTick(work)
  }

  /** What the tag has been given, as the component's props. */
  read(): Mutable {
    const { names, methods, rest, contents = names ? [] : ['children'] } = this.description
    const given = this.readAttributes()
    const finish = optional.readModels?.(this, given)
    this.inherited = names && !rest ? this.undeclared(given) : undefined
    for (const [written, slot] of Object.entries(this.context.slots)) {
      const name = written === 'default' ? 'children' : camelize(written)
      if (typeof slot === 'function' && !(contents.includes(name) && isEmpty(slot)))
        given[name] = slotProp(slot, this.id + name)
    }
    if (methods) given.ref = part('joinRefs')(this.handle, given.ref)
    const props = this.border.take(given, this.bound)
    this.border.commit()
    finish?.(props)
    return props
  }

  private readAttributes(): Mutable {
    const { booleans, names } = this.description
    const given: Mutable = {}
    for (const [attribute, value] of Object.entries(this.context.attrs)) {
      const name = propName(attribute, this.border)
      if (/^on[A-Z]/.test(name) && !name.includes(':') && value) this.readListener(name, given)
      else {
        const own = this.border.declared(name)
        const isBare =
          value === '' &&
          (booleans?.includes(own ?? name) || (names && !own && optional.isBoolean?.(name)))
        given[name] = isBare || value
      }
    }
    return given
  }

  private readListener(attribute: string, given: Mutable): void {
    const { events, names } = this.description
    const [, base, modifiers] = /^(.+?)((?:Once|Passive|Capture)*)$/.exec(attribute)!
    if (!/^(Capture)?(Once)?$/.test(modifiers!) && !this.border.declared(attribute)) {
      const options = modifiers!.split(/(?=[A-Z])/).map((word) => [word.toLowerCase(), true])
      given[base!] = [this.callback(attribute), Object.fromEntries(options)]
      return
    }
    const listener = attribute.replace(/Once$/, '')
    const lower = listener.toLowerCase()
    const listed = events?.find((event) => event.toLowerCase() === lower)
    for (const name of names || events ? [listed ?? listener] : [listener, lower])
      given[name] = this.callback(listener)
  }

  /** Through `emit`, so that `.once`, merged listeners and Vue's error handling work. */
  private callback(listener: string): (...args: unknown[]) => void {
    const event = listener[2]!.toLowerCase() + listener.slice(3)
    if (!this.callbacks.has(event))
      this.callbacks.set(event, (...args) => this.context.emit(event, ...args))
    return this.callbacks.get(event)!
  }

  private undeclared(given: Props): Props | undefined {
    const { slots, attrs } = this.context
    const fallsThrough = ([written, value]: [string, unknown]): boolean => {
      const name = propName(written, this.border).replace(/^(on.+?)(Once|Passive)+$/, '$1')
      const isAttribute = Object(value) !== value || /^(style|ref|on[A-Z].*)$/.test(name)
      return isAttribute && !this.border.declared(name) && !slots[name] && /^[\w-]+$/.test(name)
    }
    const entries = Object.entries(given).filter(fallsThrough)
    if (!entries.length) return undefined
    const asGiven = Object.fromEntries(Object.entries(attrs).filter(fallsThrough))
    return Object.defineProperty(Object.fromEntries(entries), AS_GIVEN, { value: asGiven })
  }
}
