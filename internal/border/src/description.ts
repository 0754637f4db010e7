/** A prop that takes a binding. */
export interface ModelDescription {
  name: string
  /** Stands in for a missing value. */
  empty?: unknown
  /** Its type has no such value, nor does it allow `undefined`. */
  needsValue?: boolean
  /** With no value and no listener it is left out, and the component's own default holds. */
  isOptional?: boolean
}

/**
 * What the compiler has read from a component's types and source. A path leads into a prop's
 * value, with `*` for each item: `columns.*.cell`.
 */
export interface Description {
  /** The props that it declares or reads, as it spells them. Missing if it has no types. */
  names?: readonly string[]
  models?: readonly ModelDescription[]
  /** The props among `names` that take a binding only where the consumer binds them, as an `<input>`'s `value` does. */
  bindable?: readonly string[]
  /** The plain props that have a callback to match, as `open` may have `onOpenChange`. */
  pairs?: readonly string[]
  booleans?: readonly string[]
  /** The paths that take content. */
  contents?: readonly string[]
  /** The paths that take a function which makes content. */
  slots?: readonly string[]
  /** The paths that take a component. */
  components?: readonly string[]
  /** The one form of style that it takes, if it does not take both. */
  style?: 'string' | 'object'
  /** It spreads the props that it does not name. */
  rest?: boolean
  /** The canonical names of those that it sets beside that spread, where one would replace the other. */
  joins?: readonly string[]
  /** The members of the object that it gives to its `ref`. */
  methods?: readonly string[]
}
