// Each of React's elements is a component here, so that it knows the element around it in React's tree.
import { AsChild, h, useCallback, useContext, useRef, type Child } from 'vdtree'
import {
  currentInstance,
  development,
  warn,
  type ComponentTag,
  type ElementOwner,
} from 'vdtree/target'
import { controlField, splitProps } from './attributes'
import type { Props } from './elements'
import { hearAround } from './events/dispatch'
import { Around, register, type Spot } from './events/spot'
import type { Guest } from './guest'
import { optional } from './optional'

function useSpot(given: unknown): [spot: Spot, ref: (element: Element) => unknown] {
  if (optional.sleepIfHidden?.()) given = undefined
  const parent = useContext(Around)
  const spot = useRef<Spot>({ parent, handlers: {} }).current
  spot.parent = parent
  spot.mirror = parent?.mirror
  spot.listen = (currentInstance() as ElementOwner).listen
  const ref = useCallback(
    (element: Element) => {
      // A guest may hand this on to React's code, which can call it with a handle, or with null.
      if (element?.nodeType && spot.element !== element) {
        hearAround(element)
        register(spot, element)
      }
      const set = (value: unknown): unknown =>
        typeof given === 'function'
          ? given(value)
          : void Object.assign(given ?? {}, { current: value })
      const cleanup = set(spot.mirror?.(element) ?? element)
      return typeof cleanup === 'function' ? cleanup : () => set(null)
    },
    [given],
  )
  return [spot, ref]
}

/** The component for the elements of one name. Its node's content is their children, converted already. */
export function hostTag(name: string): ComponentTag {
  const isField = /^(input|select|textarea)$/.test(name)
  function Host(given: Props): Child {
    const [spot, ref] = useSpot(given.ref)
    const props = splitProps(given, spot, name.includes('-'))
    if (isField) controlField(props)
    props.ref = ref
    const instance = currentInstance()
    props.children = instance.node.content
    // Vue cannot hydrate a `<template>`, in which React's code hides what it renders only for its effects.
    const isHidden = name === 'template' && 'vm' in instance
    return Around.Provider({
      value: spot,
      children: isHidden ? h('span', { ...props, hidden: true }) : h(name, props),
    })
  }
  Host.displayName = ''
  return Host
}

interface GuestProps {
  guest: Guest
  /** What React's code has cloned the element with. */
  added: Props
  /** The children that it has given the element in the place of its own, as a tree. */
  replaced: [Child] | undefined
}

/** Code that clones its child if it has only one would have left several alone. */
function isOne({ split }: Guest): boolean {
  const [first, second] = split?.() ?? []
  return !second && typeof first !== 'string'
}

export function GuestView({ guest, added, replaced }: GuestProps): Child {
  const [spot, ref] = useSpot(added.ref)
  const props = splitProps(added, spot, guest.takesValues)
  spot.handlesLate = guest.handlesLate
  const tree = (replaced && guest.withChildren?.(replaced[0])) ?? guest.tree
  const isLent = (added.ref || Object.keys({ ...props, ...spot.handlers }).length) && isOne(guest)
  // Called, and no tag, so that the content stays mounted when it gets its first prop.
  const shown = isLent
    ? AsChild({ ...props, ref: ref as never, children: tree as Child })
    : (tree as Child)
  const isBeside = replaced && !guest.withChildren
  if (development && process.env.NODE_ENV !== 'production' && isBeside)
    warn(
      'content that was meant to go inside your element stands after it',
      currentInstance(),
      'Write that content yourself.',
    )
  return Around.Provider({ value: spot, children: isBeside ? [shown, replaced[0]] : shown })
}
GuestView.displayName = ''
