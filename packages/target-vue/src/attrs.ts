import { createState, type Binding, type State } from 'vdtree'
import { camelize, nextTick, type SetupContext } from 'vue'
import { slotProp } from './slot'

type Context = Pick<SetupContext, 'attrs' | 'slots'> & {
  emit(name: string, ...args: unknown[]): void
}

/** What a template cannot say about a component's props. */
export interface VueOptions {
  /** The props for which a bare attribute, as in `<Dialog open>`, means `true`. */
  booleans?: readonly string[]
  /** The callbacks, as the component spells them. Without this, `@change` fills `onChange` and `onchange`. */
  events?: readonly string[]
  /** The prop that a plain `v-model` binds. `value` by default. */
  model?: string
}

/** A `v-model` as a binding. It shows a write at once, and then what the parent has made of it. */
class Model {
  private readonly shown: State<unknown>
  readonly binding: Binding<unknown>

  constructor(
    private given: unknown,
    send: (value: unknown) => void,
  ) {
    this.shown = createState(given)
    this.binding = this.shown.bind(
      (value) => value,
      (shown, value) => {
        // Going back to the old value until the parent has rendered would move the caret.
        shown.set(value)
        send(value)
        void nextTick(() => shown.set(this.given))
      },
    )
  }

  take(value: unknown): Binding<unknown> {
    if (!Object.is(value, this.given)) this.shown.set((this.given = value))
    return this.binding
  }
}

function propName(attribute: string): string {
  if (/^(aria|data)-/.test(attribute)) return attribute
  const name = camelize(attribute)
  // Vue keeps `ref` for itself.
  return name === 'innerRef' ? 'ref' : name
}

/** The slots of a Vue tag as props: `children`, and each named slot under its name. */
function slotProps(slots: Context['slots']): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const [name, slot] of Object.entries(slots)) {
    if (typeof slot === 'function')
      props[name === 'default' ? 'children' : camelize(name)] = slotProp(slot)
  }
  return props
}

/** Returns a function that reads what a Vue tag has been given as a component's props. */
export function useAttrs(
  { attrs, slots, emit }: Context,
  { booleans, events, model = 'value' }: VueOptions,
): () => Record<string, unknown> {
  const models = new Map<string, Model>()
  const callbacks = new Map<string, (...args: unknown[]) => void>()

  function bind(name: string): Binding<unknown> {
    const value = attrs[Object.keys(attrs).find((other) => camelize(other) === name) ?? name]
    if (!models.has(name))
      models.set(name, new Model(value, (next) => emit(`update:${name}`, next)))
    return models.get(name)!.take(value)
  }

  // Through `emit`, so that `.once`, merged listeners and Vue's error handling work.
  function callback(listener: string): (...args: unknown[]) => void {
    const event = listener[2]!.toLowerCase() + listener.slice(3)
    if (!callbacks.has(event)) callbacks.set(event, (...args) => emit(event, ...args))
    return callbacks.get(event)!
  }

  return () => {
    const props: Record<string, unknown> = {}
    const bound: string[] = []
    for (const [attribute, value] of Object.entries(attrs)) {
      const name = propName(attribute)
      if (name.startsWith('onUpdate:')) bound.push(name.slice(9))
      else if (/^on[A-Z]/.test(name) && value) {
        const listener = name.replace(/Once$/, '')
        const lower = listener.toLowerCase()
        const spellings = events
          ? [events.find((event) => event.toLowerCase() === lower) ?? listener]
          : [listener, lower]
        for (const spelling of spellings) props[spelling] = callback(listener)
      } else
        props[name === 'modelValue' ? model : name] =
          value === '' && booleans?.includes(name) ? true : value
    }
    for (const name of bound) {
      props[name === 'modelValue' ? model : name] = bind(name)
      delete props[`${name === 'modelValue' ? 'model' : name}Modifiers`]
    }
    return Object.assign(props, slotProps(slots))
  }
}
