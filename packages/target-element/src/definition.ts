import { describe, fail, type AnyComponent } from 'vdtree/target'
import { dashed } from './names'

/** How an attribute's text becomes a prop. `Object` reads JSON. */
export type PropType =
  StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor

/** What `defineElement` cannot learn from a component with the props `Name`. */
export interface ElementOptions<Name extends string = string> {
  /** The props that come from attributes and properties. */
  props?: { readonly [N in Name]?: PropType }
  /** The callback props that dispatch an event: `onValueChange` dispatches `value-change`. */
  events?: readonly Name[]
  /** The props that arrive as bindings. A write changes the property and dispatches `<name>-change`. */
  bind?: readonly Name[]
  /** The prop whose value the element gives to its form. It arrives as a binding. */
  form?: Name
  /** `false` renders into the element itself. */
  shadow?: boolean
  /** CSS for the shadow root. */
  styles?: string | CSSStyleSheet | readonly (string | CSSStyleSheet)[]
}

/** One kind of element, as the browser and the server both see it. */
export interface Definition {
  readonly name: string
  readonly component: AnyComponent
  readonly types: ReadonlyMap<string, PropType>
  /** The prop for each attribute. */
  readonly attributes: ReadonlyMap<string, string>
  readonly events: readonly string[]
  readonly bound: ReadonlySet<string>
  readonly form: string | undefined
  readonly shadow: boolean
  readonly styles: readonly (string | CSSStyleSheet)[]
}

/** By tag name. */
export const definitions = /* @__PURE__ */ new Map<string, Definition>()

export function createDefinition(
  name: string,
  component: AnyComponent,
  { props = {}, events = [], bind = [], form, shadow = true, styles = [] }: ElementOptions,
): Definition {
  if (typeof name !== 'string' || !/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(name))
    fail(
      `an element's name is in lower case and has a dash, as in "my-counter", unlike ${describe(name)}`,
    )
  if (typeof component !== 'function')
    fail(`defineElement() takes a component, not ${describe(component)}`)

  const types = new Map(Object.entries(props) as [string, PropType][])
  const attributes = new Map<string, string>()
  for (const [prop, type] of types) {
    if (![String, Number, Boolean, Object].includes(type))
      fail(
        `the type of ${prop} in <${name}> is String, Number, Boolean or Object, not ${describe(type)}`,
      )
    if (prop === 'children')
      fail(`<${name}> gets its children from its slot, so they are not listed in props`)
    // A host that writes `initialCount` as an attribute ends up with `initialcount`.
    for (const attribute of prop === 'className' ? ['class'] : [dashed(prop), prop.toLowerCase()])
      attributes.set(attribute, prop)
  }
  const bound = new Set(form ? [...bind, form] : bind)
  for (const prop of bound)
    if (!types.has(prop)) fail(`<${name}> binds ${prop}, which is not among its props`)
  return {
    name,
    component,
    types,
    attributes,
    events,
    bound,
    form,
    shadow,
    styles: [styles].flat(),
  }
}
