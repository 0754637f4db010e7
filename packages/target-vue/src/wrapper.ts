import type { Child } from 'vdtree'
import { LEARNER, learning, type Learner } from 'vdtree-border'
import {
  currentInstance,
  describe,
  fail,
  rootChild,
  type AnyComponent,
  type ComponentTag,
  type Props,
} from 'vdtree/target'
import { toRaw, type SetupContext } from 'vue'
import { VueBorder, type VueOptions } from './border'
import { installGeneral } from './general'
import type { VueInstance } from './instance'
import { installModels } from './models'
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
    installGeneral()
    installModels()
    const border = new VueBorder(context, {})
    return useRoot(() => {
      const props = { ...given.props, ...border.read() }
      const hasProps = given.props || Object.keys(props).length
      return rootChild(toRaw(given.dom), hasProps ? props : undefined)
    })
  },
} as unknown as VueWrapperComponent

/** The props of a component with no types. */
function readAndLearn(border: VueBorder): Props {
  const props = border.read()
  const learner: Learner = {
    ref: border.handle,
    onUnread(names) {
      // Any other may be read later, in a handler or another branch.
      const passed = names.filter((name) => /^(class|style|(aria|data)-.*)$/.test(name))
      ;(currentInstance() as VueInstance).unread = passed.length
        ? Object.fromEntries(passed.map((name) => [name, props[name]]))
        : undefined
    },
  }
  return Object.assign(props, { [LEARNER]: learner })
}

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
  installGeneral()
  installModels()
  return toComponent(learning(component as ComponentTag), options, readAndLearn) as VueComponent<C>
}
