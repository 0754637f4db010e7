import { createState, isBinding, type Binding, type State } from 'vdtree'
import type { Definition } from './definition'
import { dashed, eventOf } from './names'
import { emptyValue } from './values'

/** Takes an element's props to its component, and the component's callbacks and writes back out as events. */
export class ElementState {
  private readonly values: Record<string, unknown> = {}
  private readonly models = new Map<string, [state: State<unknown>, binding: Binding<unknown>]>()
  private readonly callbacks: Record<string, (...args: unknown[]) => unknown> = {}

  constructor(
    private readonly definition: Definition,
    dispatch: (type: string, detail: unknown) => void,
  ) {
    for (const prop of definition.bound) {
      const state = createState(emptyValue(definition, prop))
      const write = (_: unknown, value: unknown): void => {
        if (Object.is(value, this.get(prop))) return
        state.set((this.values[prop] = value))
        dispatch(`${dashed(prop)}-change`, value)
      }
      this.models.set(prop, [state, state.bind((value) => value, write)])
    }
    for (const prop of definition.events) {
      this.callbacks[prop] = (...args) => {
        const own = this.values[prop]
        const result: unknown = typeof own === 'function' ? own(...args) : undefined
        dispatch(eventOf(prop), args.length > 1 ? args : args[0])
        return result
      }
    }
  }

  get(prop: string): unknown {
    const value = this.values[prop]
    return value === undefined && this.models.has(prop) ? emptyValue(this.definition, prop) : value
  }

  /** Returns whether the value has changed. */
  set(prop: string, value: unknown): boolean {
    if (Object.is(value, this.values[prop])) return false
    this.values[prop] = value
    this.models.get(prop)?.[0].set(this.get(prop))
    return true
  }

  /** The props for the component. */
  read(): Record<string, unknown> {
    const props: Record<string, unknown> = {}
    for (const [prop, value] of Object.entries(this.values))
      if (value !== undefined) props[prop] = value
    for (const [prop, [, binding]] of this.models)
      if (!isBinding(props[prop])) props[prop] = binding
    return Object.assign(props, this.callbacks)
  }
}
