// A component as a template sees it. Its metadata and its declarations are both made from this.

import { callbackOf, dashed } from 'vdtree-border'
import { camelCase } from 'vdtree-rules'
import { bindableProps, propsOfKind, takesEvent } from '../../../describe/description'
import type { Component, ComponentExport, Prop } from '../../../describe/model'

export interface Input {
  /** Its name in a template. */
  name: string
  /** The class's member that holds it, which is another if a method has that name. */
  member: string
  prop: Prop
}

export interface Output {
  name: string
  member: string
  callback: string
  prop: Prop
}

export interface Face {
  tag: string
  selector: string
  inputs: Input[]
  outputs: Output[]
  /** The props that take projected content, `children` first, each with the selector of its `<ng-content>`. */
  projected: [name: string, selector: string][]
  /** Those that an `<ng-template>` inside the tag can fill. */
  templates: Prop[]
  /** The inputs that can hold a form control's value, the likeliest first. */
  controls: string[]
}

const FIELD = /^(input|select|textarea|details|dialog)$/
/** An element's props that Angular binds by itself, in the spelling that it has for them. */
const OF_ANGULAR =
  /^(class(name)?|style|children|key|slot|on.*|.*[-:].*|aria.*|default.*|inner.*)$/i
/** Those that `[formField]` sets in camel case. */
const OF_SIGNAL_FORMS = /^(max|min)Length$/

/** Those of every element that templates bind. As properties they would go to the host, which shows nothing. */
function globalsOf({ props, element }: Component): Prop[] {
  const names = element
    ? ['ref', 'id', 'title', 'lang', 'dir', 'role', 'tabindex', 'hidden', 'inert', 'autofocus']
    : []
  return names
    .filter((name) => !props.some((prop) => prop.name === name))
    .map((name) => ({
      name,
      kind: 'value',
      type: /^(hidden|inert|autofocus)$/.test(name) ? 'Boolean' : 'String',
      isOptional: true,
      isInherited: true,
      isBindable: false,
      shape: undefined,
      spellings: { camel: name, lower: name },
      doc: '',
      declaration: undefined,
      values: [],
    }))
}

const lowerFirst = (name: string): string => name[0]!.toLowerCase() + name.slice(1)

export function faceOf({ component }: ComponentExport, tag: string): Face {
  const { props, methods, element = '' } = component
  const memberFor = (name: string, taken: string[]): string =>
    taken.includes(name) ? `${name}$` : name
  const bindable = bindableProps(component).filter(
    ({ isInherited }) => !isInherited || FIELD.test(element),
  )

  const taken = [...props, ...globalsOf(component)].filter(
    ({ name, kind, isInherited, spellings }) => {
      if (name === 'ref') return !methods.length
      if (!isInherited) return kind !== 'event' && !/^(class(Name)?|style|children)$/.test(name)
      const isSecond =
        name !== spellings.lower && props.some((other) => other.name === spellings.lower)
      return (!isSecond || OF_SIGNAL_FORMS.test(name)) && !OF_ANGULAR.test(name)
    },
  )
  const inputs = taken.map((prop) => ({
    name: prop.name,
    member: memberFor(prop.name, methods),
    prop,
  }))

  const callbacks = new Map<string, Prop>([
    ...bindable.map((prop) => [callbackOf(prop.name), prop] as const),
    ...propsOfKind(component, 'event')
      .filter(({ isInherited }) => !isInherited)
      .map((prop) => [prop.name, prop] as const),
  ])
  const outputs = [...callbacks].map(([callback, prop]) => {
    // `onKeyDown` is the DOM's `keydown`, but `onValueChange` is `valueChange`.
    const isNative = prop.kind === 'event' && !callback.endsWith('Change') && takesEvent(prop)
    const name = isNative ? prop.spellings.lower.slice(2) : lowerFirst(callback.slice(2))
    return {
      name,
      member: memberFor(name, [...methods, ...taken.map((input) => input.name)]),
      callback,
      prop,
    }
  })

  const templates = propsOfKind(component, 'content', 'slot').filter(
    ({ name, isInherited }) => (!isInherited || name === 'children') && /^[\w$]+$/.test(name),
  )
  const named = templates.filter(({ name, kind }) => name !== 'children' && kind === 'content')
  const projected: Face['projected'] = named.map(({ name }) => [
    name,
    [...new Set([name, dashed(name)])].map((slot) => `[slot=${slot}]`).join(', '),
  ])
  if (
    templates.some(({ name }) => name === 'children') ||
    element ||
    component.usage.reads.has('children') ||
    named.length
  )
    projected.unshift(['children', '*'])

  const rank = ({ name, isInherited }: Prop): number =>
    isInherited ? 2 + +(name === 'checked') : +(name === 'value')
  const controls = bindable
    .filter(({ name }) => name === 'value' || name === 'checked')
    .sort((a, b) => rank(a) - rank(b))
  return {
    tag,
    selector: `${tag}, [${camelCase(tag.replace(/[._]/g, '-'))}]`,
    inputs,
    outputs: outputs.filter(
      ({ name }, index) => outputs.findIndex((other) => other.name === name) === index,
    ),
    projected,
    templates,
    controls: controls.map(({ name }) => name),
  }
}
