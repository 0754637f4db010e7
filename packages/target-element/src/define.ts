import type { Binding, PropsOf } from 'vdtree'
import { fail, type AnyComponent } from 'vdtree/target'
import { createDefinition, definitions, type Definition, type ElementOptions } from './definition'
import { coerce, parse } from './values'
import { ElementView } from './view'

type Plain<T> = T extends Binding<infer V> ? V | T : T

/** The properties of an element for the props `Name` of the component `C`. A bound prop takes its value. */
export type ElementProps<C, Name extends PropertyKey> = {
  [N in Name & keyof PropsOf<C>]: Plain<PropsOf<C>[N]>
}

/** What an element has if it takes part in a form. */
export type FormMembers = Pick<ElementInternals, (typeof FORM_MEMBERS)[number]>

/** The class that `defineElement` returns. */
export type ElementClass<Members> = new () => HTMLElement & Members

const FORM_MEMBERS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const

/** Every element has these as properties that write an attribute, which is how they reach the component. */
const REFLECTED = /^(id|title|lang|dir|hidden|inert|role|slot|tabIndex|autofocus|className|style)$/

const VIEW = /* @__PURE__ */ Symbol('view')

function createClass(definition: Definition): CustomElementConstructor {
  const { attributes, form, types } = definition
  const ownProps = [...types.keys()].filter((prop) => !REFLECTED.test(prop))

  class VdtreeElement extends HTMLElement {
    static observedAttributes = [...attributes.keys(), 'defer-hydration', 'name', 'required']
    static formAssociated = !!form

    readonly [VIEW] = new ElementView(this, definition)
    /** Attributes that are older than a property which was set before the upgrade. */
    readonly #outdated = new Set<string>()

    constructor() {
      super()
      for (const prop of ownProps) {
        if (!Object.hasOwn(this, prop)) continue
        const value: unknown = Reflect.get(this, prop)
        Reflect.deleteProperty(this, prop)
        for (const name of this.getAttributeNames())
          if (attributes.get(name) === prop) this.#outdated.add(name)
        // An error here would leave the element broken for good.
        try {
          Reflect.set(this, prop, value)
        } catch (error) {
          reportError(error)
        }
      }
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      const view = this[VIEW]
      const prop = attributes.get(name)
      if (prop && !this.#outdated.delete(name)) view.set(prop, parse(definition, prop, text))
      if (name === 'defer-hydration') view.refresh()
      else if (name === 'name' || name === 'required') view.form?.sync()
    }

    connectedCallback(): void {
      this[VIEW].form?.sync()
      this[VIEW].moved()
    }

    disconnectedCallback(): void {
      this[VIEW].moved()
    }

    formResetCallback(): void {
      const name = this.getAttributeNames().find((name) => attributes.get(name) === form)
      this[VIEW].set(form!, name && parse(definition, form!, this.getAttribute(name)))
    }

    formDisabledCallback(isDisabled: boolean): void {
      this[VIEW].isDisabled = isDisabled
      this[VIEW].refresh()
    }

    formStateRestoreCallback(state: unknown, reason: string): void {
      if (typeof state === 'string')
        this[VIEW].set(
          form!,
          reason === 'restore' ? JSON.parse(state) : coerce(definition, form!, state),
        )
    }
  }

  for (const name of form ? FORM_MEMBERS : []) {
    Object.defineProperty(VdtreeElement.prototype, name, {
      configurable: true,
      get(this: VdtreeElement) {
        const { internals } = this[VIEW].form!
        const member = internals[name]
        return typeof member === 'function' ? member.bind(internals) : member
      },
    })
  }
  for (const prop of ownProps) {
    Object.defineProperty(VdtreeElement.prototype, prop, {
      get(this: VdtreeElement) {
        return this[VIEW].state.get(prop)
      },
      set(this: VdtreeElement, value: unknown) {
        this[VIEW].set(prop, coerce(definition, prop, value))
      },
    })
  }
  return VdtreeElement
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
>(
  name: string,
  component: C,
  options?: Options,
): ElementClass<
  ElementProps<C, keyof Options['props']> &
    (Options extends { form: string } ? FormMembers : unknown)
>
export function defineElement(
  name: string,
  component: AnyComponent,
  options: ElementOptions = {},
): unknown {
  const definition = createDefinition(name, component, options)
  if (typeof customElements === 'undefined') {
    definitions.set(name, definition)
    return class {}
  }
  const existing = customElements.get(name)
  if (existing) {
    // A module that runs again, as after a hot update, defines the same thing.
    if (definitions.get(name)?.component === component) return existing
    fail(`<${name}> is already defined. Is the library on the page twice, or is the name taken?`)
  }
  definitions.set(name, definition)
  const Element = createClass(definition)
  customElements.define(name, Element)
  return Element
}
