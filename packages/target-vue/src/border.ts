import { mergeProps } from 'vdtree'
import { Border, Handle, LEARNER } from 'vdtree-border'
import type { Conventions, Description, Learner, Link } from 'vdtree-border'
import { currentInstance, ruleOf, type Props } from 'vdtree/target'
import { camelize, nextTick, type SetupContext } from 'vue'
import type { VueInstance } from './instance'
import { landOnBox, linkOf, type Modifiers } from './models'
import { slotProp, standIn } from './slot'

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

function propName(attribute: string): string {
  if (/^(aria|data)-/.test(attribute)) return attribute
  const name = camelize(attribute)
  // Vue keeps `ref` for itself.
  return name === 'innerRef' ? 'ref' : name
}

/** Vue's conventions, for one mounted component. */
export class VueBorder implements Conventions {
  readonly standIn = standIn
  readonly handle = new Handle()
  /** The attributes that the component does not take, which fall through to its root element. */
  inherited: Props | undefined
  private readonly border: Border
  private readonly callbacks = new Map<string, (...args: unknown[]) => void>()
  private readonly links = new Map<string, Link>()
  private bound: string[] = []

  constructor(
    private readonly context: SetupContext,
    private readonly description: Description & VueOptions,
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
    const { names, methods, rest } = this.description
    const given = this.readAttributes()
    const isPlainModel = this.readModels(given)
    this.inherited = names && !rest ? this.undeclared(given) : undefined
    for (const [name, slot] of Object.entries(this.context.slots)) {
      if (typeof slot === 'function')
        given[name === 'default' ? 'children' : camelize(name)] = slotProp(slot)
    }
    if (methods) given.ref = mergeProps({ ref: this.handle }, { ref: given.ref }).ref
    const props = this.border.take(given, this.bound)
    this.border.commit()
    if (isPlainModel && this.bound.includes('value') && !names?.includes('value')) landOnBox(props)
    return props
  }

  /** As `read`, for a component with no types. */
  readAndLearn(): Mutable {
    const props = this.read()
    const learner: Learner = {
      ref: this.handle,
      onUnread(names) {
        // Any other may be read later, in a handler or another branch.
        const passed = names.filter((name) => /^(class|style|(aria|data)-.*)$/.test(name))
        ;(currentInstance() as VueInstance).unread = passed.length
          ? Object.fromEntries(passed.map((name) => [name, props[name]]))
          : undefined
      },
    }
    return Object.assign(props, { [LEARNER]: learner })
  }

  private readAttributes(): Mutable {
    const { booleans, names } = this.description
    const given: Mutable = {}
    for (const [attribute, value] of Object.entries(this.context.attrs)) {
      const name = propName(attribute)
      if (/^on[A-Z]/.test(name) && !name.includes(':') && value) this.readListener(name, given)
      else {
        const own = this.border.declared(name)
        const isBare =
          value === '' &&
          (booleans?.includes(own ?? name) ||
            (names && !own && /^\w+$/.test(name) && ruleOf(name, undefined!).kind === 'boolean'))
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

  /** Moves each `v-model` to its prop. Returns whether there is a plain one. */
  private readModels(given: Mutable): boolean {
    // Beside a `value`, it can only be that of a box in a group.
    const plain =
      this.description.model ?? ('value' in given && this.description.rest ? 'checked' : 'value')
    const hasPlain = 'onUpdate:modelValue' in given
    this.bound = []
    for (const key of Object.keys(given).filter((key) => key.startsWith('onUpdate:'))) {
      const argument = key.slice(9)
      const isPlain = argument === 'modelValue'
      const name = isPlain ? plain : (this.border.declared(argument) ?? argument)
      const modifiers = `${isPlain ? 'model' : argument}Modifiers`
      const emit = (value: unknown): void => this.context.emit(`update:${argument}`, value)
      if (!this.links.has(name)) this.links.set(name, linkOf(emit, given[modifiers] as Modifiers))
      this.links.get(name)!.isControlled = argument in given
      this.bound.push(name)
      delete given[key]
      delete given[modifiers]
    }
    if ('modelValue' in given) given[plain] = given.modelValue
    delete given.modelValue
    return hasPlain
  }

  private undeclared(given: Props): Props | undefined {
    const { slots } = this.context
    const entries = Object.entries(given).filter(([name, value]) => {
      const isAttribute = Object(value) !== value || /^(style|ref|on[A-Z].*)$/.test(name)
      return isAttribute && !this.border.declared(name) && !slots[name] && /^[\w-]+$/.test(name)
    })
    return entries.length ? Object.fromEntries(entries) : undefined
  }
}
