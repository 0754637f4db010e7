import { tick, untrack, type Component } from 'svelte'
import type { ComponentTag } from 'vdtree/target'
import { optional } from './optional.js'
import { Border, classText, componentNode, guestNode, LEARNER, mapAt } from './shared.js'
import type { Conventions, Description, Link } from './shared.js'
import type { Slots } from './slots.svelte.js'
import { adoptSnippet, withSnippets } from './snippets.js'
import Tree from './Tree.svelte'

type Mutable = Record<PropertyKey, unknown>

function asContent(value: unknown): unknown {
  const isSnippet = typeof value === 'function' && !('source' in value)
  return isSnippet ? (adoptSnippet(value) ?? guestNode(value)) : value
}

/** Svelte's conventions, for one mounted component. */
class SvelteBorder implements Conventions {
  readonly standIn = optional.standIn
  readonly handle = optional.Handle && new optional.Handle()
  readonly slots: Slots | undefined
  private readonly border: Border
  private bound: string[] = []
  private attached: { ref: unknown } | undefined
  private readonly bindRef = (value: unknown): void => void untrack(() => (this.given.ref = value))

  constructor(
    private readonly given: Mutable,
    private readonly description: Description,
  ) {
    this.border = new Border(description, this)
    this.slots = description.slots && optional.slots!(description.slots)
  }

  link(name: string): Link | undefined {
    const key = this.bound.find((key) => (this.border.declared(key) ?? key) === name)
    if (!key) return undefined
    return {
      send: (value) => (this.given[key] = value),
      isControlled: true,
      isEmptiedByReset: true,
    }
  }

  afterRender(work: () => void): void {
    void tick().then(work)
  }

  /** What the tag has been given, as the component's props. */
  read(): Mutable {
    const { given, border } = this
    const { names, methods, contents = [] } = this.description
    const own: Mutable = {}
    for (const [name, value] of Object.entries(withSnippets(given))) {
      // Read here too, a list that changes in place renders ahead of the consumer's effects.
      if (Array.isArray(value)) value.slice()
      // Svelte's `onclickcapture`, but not its `ongotpointercapture`.
      own[border.declared(name) ?? name.replace(/(?<=^on[a-z]+)(?<!pointer)capture$/, 'Capture')] =
        name === 'class' ? classText(value) || undefined : value
    }
    // Svelte compiles `bind:name` to a setter among the props.
    const set = Object.keys(given).filter((key) => Object.getOwnPropertyDescriptor(given, key)?.set)
    this.bound = set.filter((key) => key !== 'ref')
    if (set.includes('ref')) own.ref = this.bindRef
    if (methods) own.ref = optional.joinRefs!(this.handle, own.ref)
    this.attached ??= optional.attach?.(given)

    const bound = this.bound.map((key) => border.declared(key) ?? key)
    let props = border.take(own, bound, this.attached)
    border.commit()
    props = this.slots?.convert(props) ?? props
    for (const path of contents) props = mapAt(props, path, asContent)
    return names ? props : Object.assign(props, { [LEARNER]: { ref: this.handle } })
  }
}

/** A Svelte component that takes what Svelte's users write. With no `names`, `component` must be `learning`. */
export function toComponent(component: ComponentTag, description: Description): Component<object> {
  // Astro knows a Svelte component by this parameter's name.
  return ($$renderer, given) => {
    const border = new SvelteBorder(given as Mutable, description)
    const read = (): unknown => componentNode(component, border.read())
    Tree($$renderer, { read, notes: border.slots?.notes })
    return border.handle?.members() ?? {}
  }
}
