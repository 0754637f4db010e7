import { isBinding, mergeProps } from 'vdtree'
import { TreeNode, type ComponentTag, type Props } from 'vdtree/target'
import type { Description, ModelDescription } from './description'
import { SPREAD, STAND_INS } from './keys'
import { Model, type Link, type Terms } from './model'
import { callbackOf, canonical, defaultOf } from './names'
import { mapAt } from './paths'
import { styleAs } from './style'

/** All that is peculiar to a host. */
export interface Conventions {
  /** How the host is tied to a bound prop, beyond a callback such as `onValueChange`. */
  link?(name: string, props: Props): Link | undefined
  /** Runs `work` once the host has rendered what it was just told. */
  afterRender?(work: () => void): void
  /** The tag that shows one of the host's own components in a tree. */
  standIn?(component: object): ComponentTag
}

type Mutable = Record<PropertyKey, unknown>
type Callback = Terms['onChange']

const spellings = new WeakMap<Description, Map<string, string>>()

/** The author's name for each of the names that a consumer may write. */
function spellingsOf(description: Description): Map<string, string> {
  let known = spellings.get(description)
  if (!known) {
    const { names = [], models = [] } = description
    const all = [...models.flatMap(({ name }) => [callbackOf(name), defaultOf(name)]), ...names]
    const entries = [
      ...all.map((name) => [canonical(name), name]),
      ...all.map((name) => [name, name]),
    ]
    spellings.set(description, (known = new Map(entries as [string, string][])))
  }
  return known
}

/** What lands on the element that the rest props are spread on: `extra`, and one spelling of each prop. */
function landing(extra: Props): (props: Mutable) => object {
  return ({ [SPREAD]: _, ...props }) => mergeProps(props, extra)
}

/** Turns what a consumer has given one mounted component into the props that its author declared. */
export class Border {
  private models: Map<string, Model> | undefined

  constructor(
    private readonly description: Description,
    private readonly conventions: Conventions,
  ) {}

  /** The author's name for a prop, if the component has it. */
  declared(name: string): string | undefined {
    const known = spellingsOf(this.description)
    return known.get(name) ?? known.get(canonical(name))
  }

  /**
   * The props for one render. `bound` names those that the consumer has bound in the host's own
   * syntax, and `extra` is for the element that the rest props are spread on.
   */
  take(given: Props, bound: readonly string[] = [], extra?: Props): Mutable {
    const { names, models = [], bindable, pairs, style } = this.description
    const props: Mutable = {}
    for (const key in given) {
      const name = this.declared(key) ?? key
      props[name] =
        props[name] === undefined
          ? given[key]
          : mergeProps({ [name]: props[name] }, { [name]: given[key] })[name]
    }
    if (style && props.style) props.style = styleAs(style, props.style)
    for (const model of models) this.bind(props, model)
    for (const name of bound) {
      if (pairs?.includes(name)) this.pair(props, name)
      else if (!names?.includes(name) || bindable?.includes(name)) this.bind(props, { name })
    }
    this.noteComponents(props)
    this.prepareRest(props, extra)
    return props
  }

  /** The latest `take` is on the page. */
  commit(): void {
    this.models?.forEach((model) => model.commit())
  }

  private bind(props: Mutable, { name, empty, isOptional }: ModelDescription): void {
    const [callback, start] = [callbackOf(name), defaultOf(name)]
    const link = this.conventions.link?.(name, props)
    const terms: Terms = {
      ...link,
      value: props[name],
      start: props[start],
      onChange: props[callback] as Callback,
    }
    if (this.description.models) delete props[callback]
    else terms.onChange = undefined
    if (this.description.names?.includes(start) === false) delete props[start]
    const isLeftOut = isOptional && !link && !terms.onChange && terms.start === undefined
    if (isBinding(terms.value) || (isLeftOut && terms.value === undefined)) return

    const models = (this.models ??= new Map<string, Model>())
    if (!models.has(name)) models.set(name, new Model(terms, empty, this.conventions.afterRender))
    models.get(name)!.expect(terms)
    // Read now, so that a host which follows reads sees the array change in place.
    if (Array.isArray(terms.value)) terms.value.slice()
    props[name] = models.get(name)!.binding
  }

  /** A component that takes a plain value and a callback can be bound too. */
  private pair(props: Mutable, name: string): void {
    const link = this.conventions.link?.(name, props)
    const onChange = props[callbackOf(name)] as ((...args: unknown[]) => void) | undefined
    props[callbackOf(name)] = (...args: unknown[]) => (link?.send?.(args[0]), onChange?.(...args))
  }

  /** The values stay as they are, identity and all. One becomes the host's where it is used as a tag. */
  private noteComponents(props: Props): void {
    const { standIn } = this.conventions
    for (const path of (standIn && this.description.components) ?? []) {
      const known = ((TreeNode as { [STAND_INS]?: WeakMap<object, unknown> })[STAND_INS] ??=
        new WeakMap())
      mapAt(props, path, (value) => {
        if (Object(value) === value && !known.has(value as object))
          known.set(value as object, standIn!(value as object))
        return value
      })
    }
  }

  private prepareRest(props: Mutable, extra: Props | undefined): void {
    const { names, rest, joins } = this.description
    let mayClash = false
    for (const name in props) {
      if (joins?.includes(canonical(name))) {
        extra = mergeProps({ [name]: props[name] }, extra ?? {})
        delete props[name]
      }
      mayClash ||= names ? !!rest && name !== 'children' : /^(on.|className$)/.test(name)
    }
    if (extra || mayClash) props[SPREAD] = landing(extra ?? {})
  }
}
