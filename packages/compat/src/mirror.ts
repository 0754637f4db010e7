// A portal's container may be a stand-in for a document, which a library uses to learn what its children are.
// No host can render into that. So the content goes into a detached element, whose structure the stand-in follows.
import { h, Portal, useContext, useLayoutEffect, useState, type Child } from 'vdtree'
import { Around, type Spot } from './events/spot'

/** The part of a DOM node that React itself would use. */
interface Copy {
  ownerDocument: { createElement(name: string): Copy }
  appendChild(child: Copy): void
  insertBefore(child: Copy, before: Copy): void
  removeChild(child: Copy): void
}

function createMirror(container: Copy): [holder: Element, spot: Spot, update: () => void] {
  const holder = document.createElement('div')
  const copies = new WeakMap<Element, Copy>()
  const inside = new WeakMap<Copy, Copy[]>()
  let isQueued = false

  /** A host may have elements of its own around those that have copies. */
  const copiedIn = (parent: Element): Element[] =>
    [...parent.children].flatMap((child) => (copies.has(child) ? child : copiedIn(child)))

  function follow(parent: Element, copy: Copy): void {
    const elements = copiedIn(parent)
    const wanted = new Set(elements.map((element) => copies.get(element)!))
    const old = (inside.get(copy) ?? []).filter(
      (child) => wanted.has(child) || void copy.removeChild(child),
    )
    for (const element of elements) follow(element, copies.get(element)!)
    const waiting = new Set(old)
    for (const child of wanted) {
      const [next] = waiting
      if (!next) copy.appendChild(child)
      else if (next !== child) copy.insertBefore(child, next)
      waiting.delete(child)
    }
    inside.set(copy, [...wanted])
  }

  function update(): void {
    if (!isQueued) queueMicrotask(() => ((isQueued = false), follow(holder, container)))
    isQueued = true
  }

  function mirror(element: Element): Copy {
    if (!copies.has(element))
      copies.set(element, container.ownerDocument.createElement(element.localName))
    update()
    return copies.get(element)!
  }
  return [holder, { parent: undefined, handlers: {}, mirror }, update]
}

export function Mirror({ container, children }: { container: unknown; children?: Child }): Child {
  const [[holder, spot, update]] = useState(() => createMirror(container as Copy))
  spot.parent = useContext(Around)
  useLayoutEffect(() => {
    const observer = new MutationObserver(update)
    observer.observe(holder, { childList: true, subtree: true })
    return () => observer.disconnect()
  }, [])
  return Around.Provider({ value: spot, children: h(Portal, { to: holder }, children) })
}
