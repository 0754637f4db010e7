import {
  createComponent,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
  type Component,
} from 'solid-js'
import { toHostProps } from 'vdtree-border'
import { guestNode } from 'vdtree-embedding'
import { setRef } from 'vdtree-rules'
import type { ComponentTag, Listener, Props } from 'vdtree/target'
import type { Source } from './place'
import { showTree } from './tree'

function solidListener({ type, handler }: Listener, prop: string): Props {
  return { [/^on[A-Z]/.test(prop) ? prop : `on${type[0]!.toUpperCase()}${type.slice(1)}`]: handler }
}

/** The tag that shows a Solid component in a tree. */
export function standIn(component: object): ComponentTag {
  const source: Source = ([given]) => {
    const owner = getOwner()
    function ref(element: Element): void {
      const clear = setRef(
        untrack(() => (given as Props).ref),
        element,
      )
      if (clear) runWithOwner(owner, () => onCleanup(clear))
    }
    function read(key: PropertyKey): unknown {
      const props = given as Record<PropertyKey, unknown>
      if (key === 'children')
        return untrack(() => key in props) ? showTree(() => [props.children]) : undefined
      if (key === 'ref') return props.ref && ref
      const value = props[key]
      return value === given ? inSolid : value
    }
    const inSolid: object = new Proxy(given as object, {
      get: (_, key) => read(key),
      getOwnPropertyDescriptor: (target, key) =>
        Reflect.getOwnPropertyDescriptor(target, key) && {
          configurable: true,
          enumerable: true,
          get: () => read(key),
        },
    })
    return createComponent(component as Component, inSolid)
  }
  const tag: ComponentTag = (given) => guestNode(source, [toHostProps(given, solidListener)])
  tag.displayName = ''
  return tag
}
