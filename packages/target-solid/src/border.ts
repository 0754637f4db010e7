import { createMemo, runWithOwner, untrack, type Component } from 'solid-js'
import {
  Border,
  callbackOf,
  mapAt,
  type Conventions,
  type Description,
  type Link,
} from 'vdtree-border'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'
import { isMade } from '#solid-platform'
import { adoptIf, Contents } from './contents'
import { optional } from './optional'
import { showTree } from './tree'
import { createOwner, createRootIn } from './version'

type Given = Record<string, unknown>

/** Content that Solid has made already, as in a list of tabs. A DOM node is a guest, so that it can be hydrated. */
function asContent(value: unknown): unknown {
  return Array.isArray(value) ? value.map(asContent) : (adoptIf(value, isMade) ?? value)
}

/** Solid's conventions, for one mounted component. */
class SolidBorder implements Conventions {
  readonly standIn = optional.standIn
  readonly contents: Contents
  private readonly border: Border
  private readonly owner = createOwner()
  private readonly values = new Map<string, () => unknown>()

  /** Solid calls a ref once, and runs its `onCleanup`s when the element goes. */
  private readonly ref = (value: unknown): (() => void) =>
    createRootIn(this.owner, (dispose) => {
      const refs = [untrack(() => this.given.ref)].flat(Infinity)
      for (const ref of refs) if (typeof ref === 'function') untrack(() => ref(value))
      return dispose
    })

  constructor(
    private readonly given: Given,
    private readonly description: Description,
  ) {
    this.border = new Border(description, this)
    this.contents = new Contents(given)
  }

  link(name: string, props: Props): Link | undefined {
    return props[name] !== undefined && props[callbackOf(name)] ? { isControlled: true } : undefined
  }

  afterRender(work: () => void): void {
    queueMicrotask(work)
  }

  /** What the tag has been given, as the component's props. */
  read(): Props {
    const { border, description } = this
    const { contents = [], slots = [] } = description
    const own: Given = {}
    for (const key of Object.keys(this.given)) {
      const name = key.replace(/^on:/, 'on').replace(/^classList$/, 'className')
      own[name] = this.value(key, border.declared(name) ?? name)
    }
    let props: Props = border.take(own)
    border.commit()
    for (const path of slots) if (path.includes('.')) props = optional.withSlot!(props, path)
    for (const path of contents) if (path.includes('.')) props = mapAt(props, path, asContent)
    return props
  }

  private value(key: string, name: string): unknown {
    const { names, contents = [], slots = [] } = this.description
    const written = Object.getOwnPropertyDescriptor(this.given, key)!
    if (key === 'ref')
      return typeof this.given.ref === 'function' || Array.isArray(this.given.ref)
        ? this.ref
        : this.given.ref
    if (!written.get && Object(written.value) !== written.value) return written.value
    const isSlot =
      slots.includes(name) ||
      (!names &&
        key === 'children' &&
        !!(written.value as () => void)?.length &&
        typeof written.value === 'function')
    if (isSlot || key === 'children' || contents.includes(name))
      return this.contents.standIn(key, isSlot)

    // A getter may make a new value each time, and is to be read again only for its own sake.
    if (written.get && !this.values.has(key))
      this.values.set(
        key,
        runWithOwner(this.owner, () => createMemo(() => [this.given[key]]))!,
      )
    const [value] = written.get ? (this.values.get(key)!() as [unknown]) : [written.value]
    if (/^on[A-Z:]/.test(key) && Array.isArray(value))
      return (...args: unknown[]) => value[0](value[1], ...args)
    // With no types, only a getter can have made content, and a function may be anything.
    return names || !written.get || typeof value === 'function'
      ? value
      : (adoptIf(value, isMade) ?? value)
  }
}

/** A Solid component that takes what Solid's users write. With no `names`, `component` must be `learning`. */
export function toComponent(component: ComponentTag, description: Description): Component<Given> {
  return (given) => {
    const border = new SolidBorder(given, description)
    return showTree(() => componentNode(component, border.read()), border.contents) as never
  }
}
