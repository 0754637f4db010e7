// Solid makes a prop's content each time that it is read, under the providers of the reader. So it is
// read only where the component shows it, and is taken to be there until it has turned out to be empty.

import { guestFunction, guestNode } from 'vdtree-embedding'
import { describe, fail, isNode, type AnyNode } from 'vdtree/target'
import type { Source } from './place'
import { createTrigger } from './version'

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || typeof value === 'boolean'

/** What `<For>` and `<Show>` give. Calling it where the JSX is read would make all of that again on each change. */
const isMemo = ({ length, name }: { length: number; name: string }): boolean =>
  !length && name.startsWith('bound ')

const call = (value: unknown, args: unknown[]): unknown =>
  typeof value === 'function' && args.length && !isMemo(value) ? value(...args) : value

const fromConsumer = new WeakSet<object>()

/** Notes the functions that a consumer has given a node, which may be accessors however they are written. */
export function noteFunctions(child: unknown): unknown {
  for (const value of isNode(child) && child.kind === 'component' ? Object.values(child.props) : [])
    if (typeof value === 'function') fromConsumer.add(value)
  return child
}

/** An arrow function among the children may also be a component that should have been a tag. */
const checked = (read: () => unknown) => (): unknown => {
  const value = read()
  return isNode(value)
    ? fail(`${describe(read)} is not a valid child. Write a component as a tag`)
    : value
}

const sources = new WeakMap<object, Source>()

/** The source for a function that makes content, or for content that Solid has made already. */
export function sourceOf(value: object): Source {
  if (!sources.has(value))
    sources.set(value, (args) =>
      typeof value === 'function' && !args.length
        ? checked(value as () => unknown)
        : call(value, args),
    )
  return sources.get(value)!
}

/** A node for a child that is Solid's: an accessor, or what its JSX has made on this platform. */
export function adoptIf(child: unknown, isMade: (value: object) => boolean): AnyNode | undefined {
  const isSolid =
    typeof child === 'function'
      ? !child.length && !('source' in child) && (!child.prototype || fromConsumer.has(child))
      : Object(child) === child && !isNode(child) && isMade(child as object)
  return isSolid ? guestNode(sourceOf(child as object)) : undefined
}

/** The props of one mounted component that hold content. */
export class Contents {
  /** The names of those that are known to be empty. */
  readonly empty = new Set<string>()
  readonly changed = createTrigger()
  /** Hears of one that has been shown, and was empty. */
  onEmpty = (name: string): void => void this.empty.add(name)
  private readonly sources = new Map<string, Source>()

  constructor(readonly given: Record<string, unknown>) {}

  /** What the component gets in a prop's place. */
  standIn(name: string, isFunction: boolean): unknown {
    this.changed.read()
    if (this.empty.has(name)) return undefined
    if (!this.sources.has(name))
      this.sources.set(name, (args) => {
        const value = this.given[name]
        if (isEmpty(value)) this.onEmpty(name)
        return call(value, args)
      })
    return (isFunction ? guestFunction : guestNode)(this.sources.get(name)!)
  }
}
