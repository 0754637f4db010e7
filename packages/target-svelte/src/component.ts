import type { Component } from 'svelte'
import { describe, fail, type AnyComponent, type ComponentTag } from 'vdtree/target'
import { toComponent } from './border.js'
import { installAll } from './features.js'
import { learning } from './shared.js'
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
  installAll()
  return toComponent(learning(component as ComponentTag), {}) as never
}
