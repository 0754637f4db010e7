import type { ComponentTag, Props } from 'vdtree/target'
import { canonical, HABIT } from 'vdtree-rules'
import type { Description } from './description'
import type { Link, Model } from './model'

/** All that is peculiar to a host. */
export interface Conventions {
  /** How the host is tied to a bound prop, beyond a callback such as `onValueChange`. */
  link?(name: string, props: Props): Link | undefined
  /** Runs `work` once the host has rendered what it was just told. */
  afterRender?(work: () => void): void
  /** The tag that shows one of the host's own components in a tree. */
  standIn?(component: object): ComponentTag
}

export type Mutable = Record<PropertyKey, unknown>

/** The steps of `take` that not every component needs. */
export const steps: {
  /** The props that come with the bound ones. */
  boundNames?(description: Description): string[]
  bind?(border: Border, props: Mutable, bound: readonly string[]): void
  prepare?(border: Border, props: Mutable, extra: Props | undefined): void
} = {}

const spellings = new WeakMap<Description, Map<string, string>>()

/** The author's name for each of the names that a consumer may write. */
function spellingsOf(description: Description): Map<string, string> {
  let known = spellings.get(description)
  if (!known) {
    const all = [...(steps.boundNames?.(description) ?? []), ...(description.names ?? [])]
    spellings.set(description, (known = new Map(all.map((name) => [canonical(name), name]))))
    for (const name of all) known.set(name, name)
  }
  return known
}

type Handler = { (this: unknown, ...args: unknown[]): unknown; [HABIT]?: unknown }

/** One value for a prop that has been given twice. Classes are joined, and both handlers called. */
export function joinTwins(name: string, a: unknown, b: unknown): unknown {
  if (!a || !b || a === b) return b === undefined ? a : /^(class|on.)/.test(name) ? b || a : b
  if (canonical(name) === 'class')
    return typeof a === 'string' && typeof b === 'string' ? `${a} ${b}` : [a, b]
  if (typeof a !== 'function' || typeof b !== 'function') return b
  const both: Handler = function (...args) {
    const first: unknown = a.apply(this, args)
    return b.apply(this, args) ?? first
  }
  both[HABIT] = (a as Handler)[HABIT] ?? (b as Handler)[HABIT]
  return both
}

/** Turns what a consumer has given one mounted component into the props that its author declared. */
export class Border {
  models: Map<string, Model> | undefined

  constructor(
    readonly description: Description,
    readonly conventions: Conventions,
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
    const props: Mutable = {}
    for (const key in given) {
      const name = this.declared(key) ?? key
      props[name] =
        props[name] === undefined ? given[key] : joinTwins(name, props[name], given[key])
    }
    steps.bind?.(this, props, bound)
    steps.prepare?.(this, props, extra)
    return props
  }

  /** The latest `take` is on the page. */
  commit(): void {
    this.models?.forEach((model) => model.commit())
  }
}
