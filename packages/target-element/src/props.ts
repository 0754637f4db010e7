import { mergeProps } from 'vdtree'
import {
  Border,
  callbackOf,
  dashed,
  eventOf,
  Handle,
  installBinding,
  installPreparing,
  type Conventions,
  type Link,
} from 'vdtree-border'
import type { Props } from 'vdtree/target'
import type { Definition } from './definition'

/** Takes an element's props to its component, and the component's callbacks and writes back out as events. */
export class ElementState implements Conventions {
  readonly handle = new Handle()
  private readonly values: Record<string, unknown> = {}
  private readonly callbacks: Record<string, (...args: unknown[]) => unknown> = {}
  private readonly border: Border

  constructor(
    private readonly definition: Definition,
    private readonly dispatch: (type: string, detail: unknown) => void,
  ) {
    installBinding()
    installPreparing()
    this.border = new Border(definition.description, this)
    for (const prop of definition.events) {
      this.callbacks[prop] = (...args) => {
        const own = this.values[prop]
        const result: unknown = typeof own === 'function' ? own(...args) : undefined
        dispatch(eventOf(prop), args.length > 1 ? args : args[0])
        return result
      }
    }
  }

  link(prop: string): Link {
    return {
      send: (value) => this.set(prop, value) && this.dispatch(`${dashed(prop)}-change`, value),
    }
  }

  get(prop: string): unknown {
    const value = this.values[prop]
    const { models } = this.definition.description
    return value === undefined ? models!.find(({ name }) => name === prop)?.empty : value
  }

  /** Returns whether the value has changed. */
  set(prop: string, value: unknown): boolean {
    const hasChanged = !Object.is(value, this.get(prop))
    this.values[prop] = value
    // A binding always has the latest value, also before the next render.
    if (hasChanged && this.definition.bound.has(prop)) this.read()
    return hasChanged
  }

  /** The props for the component. `more` is what the page gives in other ways than by attributes and properties. */
  read(more?: Props): Record<string, unknown> {
    const { bound, methods } = this.definition
    const entries = Object.entries(this.values).filter(([, value]) => value !== undefined)
    const given = { ...Object.fromEntries(entries), ...more }
    if (methods.length) given.ref = mergeProps({ ref: this.handle }, { ref: given.ref }).ref
    // A write dispatches its own event. A callback that is listed as well is the component's to call.
    for (const prop of bound) delete given[callbackOf(prop)]
    const props = this.border.take(given)
    this.border.commit()
    return Object.assign(props, this.callbacks)
  }
}
