import type { Component } from 'svelte'
import { describe, fail, type AnyComponent } from 'vdtree/target'
import { withSnippets } from './snippets.js'
import Tree from './Tree.svelte'
import type { SveltePropsOf } from './types.js'

/**
 * Makes a Svelte component that takes the component's props directly.
 *
 * @example
 * export const Greeter = toSvelteComponent(SharedGreeter)
 */
export function toSvelteComponent<C extends AnyComponent>(
  component: C,
): Component<SveltePropsOf<C> & object> {
  if (typeof component !== 'function')
    fail(`toSvelteComponent() takes a component, not ${describe(component)}`)
  return (internals, props) =>
    Tree(internals, {
      dom: component,
      get props() {
        return withSnippets(props)
      },
    })
}
