import { dashed, EMPTY, isTagName, type Description } from 'vdtree-border'
import { describe, fail, type AnyComponent } from 'vdtree/target'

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
  /**
   * The prop whose value the element gives to its form, which arrives as a binding. Or `true`, for
   * an element that stands for the native fields or the button inside it.
   */
  form?: Name | true
  /** The members of the object that the component gives to its `ref`. They become the element's. */
  methods?: readonly string[]
  /** `false` renders into the element itself. */
  shadow?: boolean
  /** CSS for the shadow root. */
  styles?: string | CSSStyleSheet | readonly (string | CSSStyleSheet)[]
}

/** Some CSS of an element. All but `css` come from the compiler. */
export interface Sheet {
  css?: string | CSSStyleSheet
  /** In place of `css`: a sheet from elsewhere. */
  href?: string
  /** Its CSS is an `@import` with conditions, which only the start of a `<style>` can have. */
  isImport?: boolean
  /** It holds what a browser heeds only in the document, such as fonts. */
  isForPage?: boolean
  /** The file that has the same CSS. */
  file?: readonly [library: string, path: string]
  /** It has URLs of that library's files. */
  hasAssets?: boolean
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
  /** Whether it takes part in forms. */
  readonly isControl: boolean
  /** The bound prop that holds its value there. */
  readonly form: string | undefined
  readonly methods: readonly string[]
  readonly description: Description
  readonly shadow: boolean
  readonly sheets: readonly Sheet[]
}

/** By tag name. */
export const definitions = /* @__PURE__ */ new Map<string, Definition>()

export function createDefinition(
  name: string,
  component: AnyComponent,
  options: ElementOptions,
  description: Description,
  sheets: Sheet[],
): Definition {
  const { props = {}, events = [], bind = [], methods = [], shadow = true, styles = [] } = options
  const form = options.form === true ? undefined : options.form
  if (!isTagName(name))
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
  for (const method of methods)
    if (types.has(method)) fail(`<${name}> cannot have both a prop and a method called ${method}`)
  const models = [...bound].map((name) => {
    const { empty } = description.models?.find((model) => model.name === name) ?? {
      empty: EMPTY[types.get(name)!.name],
    }
    return { name, empty }
  })
  return {
    name,
    component,
    types,
    attributes,
    events,
    bound,
    isControl: !!options.form,
    form,
    methods,
    description: { ...description, models },
    shadow,
    sheets: [...new Set(sheets), ...[styles].flat().map((css) => ({ css }))],
  }
}
