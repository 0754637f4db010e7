// The properties and methods of an element's class.

import { flush } from 'vdtree/target'
import type { Definition } from './definition'
import { clickTarget } from './form/activation'
import { controlIn } from './form/controls'
import { coerce } from './values'
import type { ElementView } from './view'

export const VIEW: unique symbol = /* @__PURE__ */ Symbol('view')

type Self = HTMLElement & { [VIEW]: ElementView }
type Members = Record<string, PropertyDescriptor & ThisType<Self>>

export const FROM_INTERNALS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const

export const FROM_CONTROL = [
  'select',
  'setSelectionRange',
  'showPicker',
  'selectionStart',
  'selectionEnd',
  'files',
] as const

/** Every element has these as properties that write an attribute, which is how they reach the component. */
const REFLECTED = /^(id|title|lang|dir|hidden|inert|role|slot|tabIndex|autofocus|className|style)$/

function bound(owner: object | undefined, name: string): unknown {
  const member: unknown = owner && Reflect.get(owner, name)
  return typeof member === 'function' ? member.bind(owner) : member
}

/** The element's view, once it has rendered what it was given: a script need not wait before it calls a method. */
function rendered(element: Self): ElementView {
  flush()
  return element[VIEW]
}

function propMembers(definition: Definition): Members {
  const members: Members = {}
  for (const prop of definition.types.keys()) {
    if (REFLECTED.test(prop)) continue
    members[prop] = {
      get() {
        return this[VIEW].form?.shown(prop) ?? this[VIEW].state.get(prop)
      },
      set(value) {
        const view = this[VIEW]
        if (view.form && /^(value|checked)$/.test(prop))
          view.form.write(prop, coerce(definition, prop, value))
        else view.set(prop, coerce(definition, prop, value))
      },
    }
  }
  return members
}

/** What a native field has. A prop of the same name comes before these. */
function fieldMembers(): Members {
  const members: Members = {
    setCustomValidity: {
      value(message: string) {
        Object.assign(this[VIEW].form!, { customMessage: `${message}` }).sync()
      },
    },
    click: {
      value() {
        rendered(this)
        HTMLElement.prototype.click.call(clickTarget(this) ?? this)
      },
    },
  }
  for (const name of FROM_INTERNALS) {
    members[name] = {
      get() {
        return bound(this[VIEW].form!.internals, name)
      },
    }
  }
  for (const name of FROM_CONTROL) {
    members[name] = {
      get() {
        return (rendered(this), bound(controlIn(this), name))
      },
      set(value) {
        Reflect.set((rendered(this), controlIn(this) ?? {}), name, value)
      },
    }
  }
  return members
}

/** The browser reads these from the attributes alone. */
function reflectedMembers(definition: Definition): Members {
  const members: Members = {
    form: {
      get() {
        return this[VIEW].form!.internals.form
      },
      // Frameworks assign an attribute to the property of its name.
      set(id) {
        if (typeof id === 'string') this.setAttribute('form', id)
      },
    },
    name: {
      get() {
        return this.getAttribute('name') ?? ''
      },
      set(name) {
        if (name == null) this.removeAttribute('name')
        else this.setAttribute('name', name)
      },
    },
  }
  for (const name of ['disabled', 'required']) {
    members[name] = {
      get() {
        return this.hasAttribute(name)
      },
      set(value) {
        this.toggleAttribute(name, typeof value === 'string' ? value !== 'false' : !!value)
      },
    }
  }
  for (const prop of definition.form ? [] : ['value', 'checked']) {
    if (definition.types.has(prop)) continue
    members[prop] = {
      get() {
        return rendered(this).form!.shown(prop)
      },
      set(value) {
        rendered(this).form!.write(prop, value)
      },
    }
  }
  return members
}

export function membersOf(definition: Definition): PropertyDescriptorMap {
  const { isControl, methods, bound } = definition
  const props = propMembers(definition)
  const members = isControl
    ? { ...fieldMembers(), ...props, ...reflectedMembers(definition) }
    : props
  for (const prop of bound) if (props[prop]) members[prop] = props[prop]
  for (const name of methods) {
    members[name] = {
      get() {
        return rendered(this).state.handle.member(name)
      },
    }
  }
  return members
}
