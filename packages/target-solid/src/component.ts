import type { Component } from 'solid-js'
import type { Child } from 'vdtree'
import { learning } from 'vdtree-border'
import { describe, fail, rootChild, type AnyComponent, type ComponentTag } from 'vdtree/target'
import { toComponent } from './border'
import { Contents } from './contents'
import { installAll } from './features'
import { showTree } from './tree'
import type { SolidElement, SolidPropsOf, SolidWrapperProps } from './types'

/**
 * Makes a Solid component that takes the component's props directly.
 *
 * @example
 * export const Greeter = toSolidComponent(SharedGreeter)
 */
export function toSolidComponent<C extends AnyComponent>(
  component: C,
): Component<SolidPropsOf<C> & object> {
  if (typeof component !== 'function')
    fail(`toSolidComponent() takes a component, not ${describe(component)}`)
  installAll()
  return toComponent(learning(component as ComponentTag), {}) as never
}

/**
 * Shows a tree, or a component with `props`, with no element around it.
 *
 * @example
 * <SolidWrapper dom={Greeter} props={{ name: 'Ada' }} />
 */
export function SolidWrapper<T extends AnyComponent | Child>(
  given: SolidWrapperProps<T>,
): SolidElement {
  installAll()
  const contents = new Contents(given)
  return showTree(() => {
    const children = 'children' in given && { children: contents.standIn('children', false) }
    return rootChild(given.dom, children ? { ...given.props, ...children } : given.props)
  }, contents) as SolidElement
}
