import type { Binding, PropsOf, Ref } from 'vdtree'
import type { Description } from 'vdtree-border'
import { fail, warn, type AnyComponent } from 'vdtree/target'
import { ARIA_ATTRIBUTES } from './aria'
import {
  createDefinition,
  definitions,
  type Definition,
  type ElementOptions,
  type Sheet,
} from './definition'
import { membersOf, VIEW, type FROM_CONTROL, type FROM_INTERNALS } from './members'
import { parse } from './values'
import { ElementView } from './view'

type Plain<T> = T extends Binding<infer V> ? V | T : T

/** The properties of an element for the props `Name` of the component `C`. A bound prop takes its value. */
export type ElementProps<C, Name extends PropertyKey> = {
  [N in Name & keyof PropsOf<C>]: Plain<PropsOf<C>[N]>
}

/** What an element has if it takes part in a form. */
export type FormMembers = Pick<ElementInternals, (typeof FROM_INTERNALS)[number]>

/** What it has of a native field besides, unless it has a prop of that name. */
export type FieldMembers = Pick<
  HTMLInputElement,
  'name' | 'disabled' | 'required' | 'setCustomValidity' | (typeof FROM_CONTROL)[number]
>

type HandleOf<C> = PropsOf<C> extends { ref?: Ref<infer Handle> | null } ? Handle : never

type MembersFor<C, Options extends ElementOptions> = ElementProps<C, keyof Options['props']> &
  (Options extends { form: string | true }
    ? FormMembers & Omit<FieldMembers, keyof Options['props']>
    : unknown) &
  (Options extends { methods: readonly (infer Name)[] }
    ? Pick<HandleOf<C>, Name & keyof HandleOf<C>>
    : unknown)

/** The class that `defineElement` returns. */
export type ElementClass<Members> = new () => HTMLElement & Members

/** On a class of ours: the built library that it is from, as `name@version`. Another bundle must find it. */
const LIBRARY = /* @__PURE__ */ Symbol.for('vdtree.library')

function createClass(definition: Definition): CustomElementConstructor {
  const { attributes, isControl, description } = definition
  const members = membersOf(definition)
  const aria = isControl || description.rest ? ARIA_ATTRIBUTES : []

  class VdtreeElement extends HTMLElement {
    static observedAttributes = [
      ...attributes.keys(),
      ...aria,
      'defer-hydration',
      'name',
      'required',
      'value',
    ]
    static formAssociated = isControl

    readonly [VIEW] = new ElementView(this, definition)
    /** Attributes that are older than a property which was set before the upgrade. */
    readonly #outdated = new Set<string>()

    constructor() {
      super()
      for (const prop in members) {
        if (!Object.hasOwn(this, prop)) continue
        const value: unknown = Reflect.get(this, prop)
        Reflect.deleteProperty(this, prop)
        for (const name of this.getAttributeNames())
          if (attributes.get(name) === prop) this.#outdated.add(name)
        // An error here would leave the element broken for good.
        try {
          Reflect.set(this, prop, value)
          // An attribute that is written during an upgrade is not reported.
          if (attributes.has(prop) && isControl && /^(name|disabled|required)$/.test(prop))
            this[VIEW].set(prop, Reflect.get(this, prop))
        } catch (error) {
          reportError(error)
        }
      }
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      const view = this[VIEW]
      const prop = attributes.get(name)
      const isTaken = aria.includes(name)
      // Taking it off the element is what has removed it.
      if (isTaken && text === null && view.aria!.taken.has(name)) return
      if (prop && !this.#outdated.delete(name)) view.set(prop, parse(definition, prop, text))
      if (isTaken) view.aria!.take(name, text)
      else if (name === 'defer-hydration') view.refresh()
      else if (/^(name|required|value)$/.test(name)) view.form?.sync()
    }

    override getAttribute(name: string): string | null {
      return this[VIEW]?.aria?.taken.get(name) ?? super.getAttribute(name)
    }

    override hasAttribute(name: string): boolean {
      return !!this[VIEW]?.aria?.taken.has(name) || super.hasAttribute(name)
    }

    override removeAttribute(name: string): void {
      const view = this[VIEW]
      if (view.aria?.drop(name) && attributes.has(name)) view.set(attributes.get(name)!, undefined)
      super.removeAttribute(name)
    }

    connectedCallback(): void {
      this[VIEW].form?.sync()
      this[VIEW].moved()
    }

    disconnectedCallback(): void {
      this[VIEW].moved()
    }

    formResetCallback(): void {
      this[VIEW].form!.reset()
    }

    formDisabledCallback(isDisabled: boolean): void {
      this[VIEW].isDisabled = isDisabled
      this[VIEW].refresh()
    }

    formStateRestoreCallback(state: unknown, reason: string): void {
      this[VIEW].form!.restore(state, reason)
    }
  }

  Object.defineProperties(VdtreeElement.prototype, members)
  return VdtreeElement
}

/** As `defineElement`, with what the compiler knows besides. */
export function define(
  name: string,
  component: AnyComponent,
  options: ElementOptions,
  { library = '', ...description }: Description & { library?: string } = {},
  sheets: Sheet[] = [],
): unknown {
  const definition = createDefinition(name, component, options, description, sheets)
  if (typeof customElements === 'undefined') {
    definitions.set(name, definition)
    return class {}
  }
  const existing = customElements.get(name)
  if (existing) {
    // A module that runs again, as after a hot update, defines the same thing.
    if (definitions.get(name)?.component === component) return existing
    const first = Reflect.get(existing, LIBRARY) as string | undefined
    const nameOf = (library?: string): unknown => library?.replace(/(?<=.)@.*/, '')
    if (nameOf(first) !== nameOf(library) || (definitions.has(name) && !library))
      fail(`<${name}> is already defined, by other code. Is the name taken?`)
    if (first !== library)
      warn(
        `<${name}> is already defined by ${first}`,
        undefined,
        `That is used, and not ${library}.`,
      )
    return existing
  }
  definitions.set(name, definition)
  const Element = Object.assign(createClass(definition), { [LIBRARY]: library })
  customElements.define(name, Element)
  return Element
}

/**
 * Defines a custom element that shows a component. On a server it only notes the definition, for
 * `toElementHtml`.
 *
 * @example
 * defineElement('my-greeter', Greeter, { props: { name: String }, events: ['onDismiss'] })
 */
export function defineElement<
  C extends AnyComponent,
  const Options extends ElementOptions<keyof PropsOf<C> & string> = Record<never, never>,
>(name: string, component: C, options?: Options): ElementClass<MembersFor<C, Options>>
export function defineElement(
  name: string,
  component: AnyComponent,
  options: ElementOptions = {},
): unknown {
  return define(name, component, options)
}
