// A host's children are opaque, so the parts among them report their elements, and the page gives their order.

import { Cell } from '../state/cell'
import { read } from '../state/source'
import { currentInstance, rendering } from '../render/current'
import { useLayoutEffect } from '../render/effects'
import { useState } from '../render/hooks'
import type { Instance } from '../render/instance'
import { inPageOrder } from '../dom/page-order'
import { unhidden } from '../dom/unhidden'
import { describe, fail } from '../errors'

/** One part of a collection: the element that has its `ref`, and the `data` that it gave. */
export interface CollectionItem<T = undefined> {
  readonly element: HTMLElement
  readonly data: T
}

/** The parts of a compound component, wherever they stand among its children. */
export interface Collection<T = undefined> {
  /** The items, in the order of the page. A component that calls this while it renders follows them. */
  get(): readonly CollectionItem<T>[]
}

interface Member<T> {
  element: HTMLElement | null
  data: T
  readonly index: Cell<number>
}

/** Data is often written inline, so it is compared by its members. A function's identity says nothing. */
function isSameData(a: unknown, b: unknown): boolean {
  const isSame = (x: unknown, y: unknown): boolean =>
    Object.is(x, y) || (typeof x === 'function' && typeof y === 'function')
  if ((a as object)?.constructor !== Object || (b as object)?.constructor !== Object)
    return isSame(a, b)
  return Object.keys({ ...a!, ...b! }).every((key) =>
    isSame(Reflect.get(a!, key), Reflect.get(b!, key)),
  )
}

class Members<T> implements Collection<T> {
  readonly all = new Set<Member<T>>()
  private readonly items = new Cell<Member<T>[]>([])
  private observer: MutationObserver | undefined
  /** The part whose change is waiting for `catchUp`. A loop that it starts is reported as its own. */
  private cause: Instance | undefined
  private hasNewData = false

  readonly get = (): readonly CollectionItem<T>[] => {
    // An effect or a handler gets the page as it is now.
    if (!rendering && (this.cause || this.observer?.takeRecords().length)) this.catchUp()
    return read(this.items) as CollectionItem<T>[]
  }

  /** A microtask takes all the changes of a host's update together, and comes before the browser paints. */
  change(cause: Instance, isData = false): void {
    if (!this.cause) queueMicrotask(() => this.cause && this.catchUp())
    this.cause = cause
    this.hasNewData ||= isData
  }

  private catchUp(): void {
    const { cause } = this
    this.cause = undefined
    if (cause) cause.attempt(() => this.sort())
    else this.sort()
  }

  private sort(): void {
    const shown = new Map<Element, Member<T>[]>()
    this.observer?.disconnect()
    for (const member of this.all) {
      const { element } = member
      if (element && unhidden(element).isConnected)
        shown.set(element, [...(shown.get(element) ?? []), member])
      else {
        // It may come back anywhere.
        if (element) this.observe(unhidden(element).ownerDocument, true)
        member.index.write(-1)
      }
    }
    const [elements, ancestors] = inPageOrder([...shown.keys()])
    // A host can move its children without rendering them.
    for (const node of ancestors) if (node.nodeType !== 9) this.observe(node, false)
    const items = elements.flatMap((element) => shown.get(element)!)
    items.forEach((member, index) => member.index.write(index))

    const [old, { hasNewData }] = [this.items.peek(), this]
    this.hasNewData = false
    if (hasNewData || old.length !== items.length || old.some((one, at) => one !== items[at]))
      this.items.write(items)
  }

  private observe(node: Node, subtree: boolean): void {
    this.observer ??= new MutationObserver(() => this.catchUp())
    this.observer.observe(node, { childList: true, subtree })
  }
}

/**
 * A list of the parts that call `useCollectionItem` with it. Hand it to them in a context.
 * It is empty on a server and in the first render, and filled before the browser paints.
 *
 * @example
 * const steps = useCollection()
 * return <Steps.Provider value={steps}>{children} {steps.get().length} steps</Steps.Provider>
 */
export function useCollection<T = undefined>(): Collection<T> {
  return useState(() => new Members<T>())[0]
}

/**
 * Makes the calling component an item of a collection, for as long as the element that gets `ref` is in the page.
 * `index` is its place there, or else -1.
 *
 * @example
 * const { ref, index } = useCollectionItem(useContext(Steps))
 * return <li ref={ref}>{index + 1}. {children}</li>
 */
export function useCollectionItem<T = undefined>(
  collection: Collection<T> | null | undefined,
  ...[data]: undefined extends T ? [data?: T] : [data: T]
): { ref(element: Element | null): void; index: number } {
  const instance = currentInstance()
  if (collection && !(collection instanceof Members))
    fail(
      `useCollectionItem() takes the result of useCollection(), not ${describe(collection)}`,
      instance,
    )
  const [[member, ref, joined]] = useState(() => {
    const member: Member<T> = { element: null, data: data as T, index: new Cell(-1) }
    const joined: { to?: Members<T> | null | undefined } = {}
    function ref(element: Element | null): void {
      member.element = element as HTMLElement | null
      joined.to?.change(instance)
    }
    return [member, ref, joined] as const
  })
  useLayoutEffect(() => {
    const members = (joined.to = collection as Members<T> | null | undefined)
    if (!members) return member.index.write(-1)
    members.all.add(member)
    members.change(instance)
    return () => (members.all.delete(member), members.change(instance))
  }, [collection])
  useLayoutEffect(() => {
    if (!isSameData(member.data, data)) joined.to?.change(instance, true)
    member.data = data as T
  })
  return { ref, index: read(member.index) }
}
