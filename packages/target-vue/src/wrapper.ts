import type { Child } from 'vdtree'
import { learning } from 'vdtree-border'
import { describe, fail, rootChild, type AnyComponent, type ComponentTag } from 'vdtree/target'
import { toRaw, type SetupContext } from 'vue'
import { VueBorder, type VueOptions } from './border'
import { toComponent, useRoot } from './root'
import type { VueComponent, VueWrapperComponent } from './types'

/**
 * Shows a tree, or a component with `props`, with no element around it.
 *
 * @example
 * <VueWrapper :dom="Greeter" :props="{ name: 'Ada' }" />
 */
export const VueWrapper = {
  name: 'VueWrapper',
  props: ['dom', 'props'],
  inheritAttrs: false,
  setup(given: { dom: Child; props?: object }, context: SetupContext) {
    const border = new VueBorder(context, {})
    return useRoot(() => {
      const props = { ...given.props, ...border.read() }
      const hasProps = given.props || Object.keys(props).length
      return rootChild(toRaw(given.dom), hasProps ? props : undefined)
    })
  },
} as unknown as VueWrapperComponent

/**
 * Makes a Vue component that takes the component's props directly.
 *
 * @example
 * export const Greeter = toVueComponent(SharedGreeter)
 */
export function toVueComponent<C extends AnyComponent>(
  component: C,
  options: VueOptions = {},
): VueComponent<C> {
  if (typeof component !== 'function')
    fail(`toVueComponent() takes a component, not ${describe(component)}`)
  return toComponent(learning(component as ComponentTag), options) as VueComponent<C>
}
