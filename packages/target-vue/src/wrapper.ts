import type { Child } from 'vdtree'
import { describe, fail, rootChild, rootNode } from 'vdtree/target'
import type { AnyComponent, ComponentTag } from 'vdtree/target'
import { inject, onBeforeUpdate, onMounted, toRaw, useId } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { useAttrs, type VueOptions } from './attrs'
import { Commit, flushEffects } from './commit'
import { useView } from './component'
import { VueInstance, type Root } from './instance'
import { TOP } from './place'
import { isServer } from './platform'
import { OUTER } from './slot'
import type { VueComponent, VueWrapperComponent } from './types'

/** Runs the top of a tree as the Vue component that is being set up. `child` reads what Vue has given it. */
function useRoot(child: () => unknown): () => VNode {
  const outer = inject(OUTER, undefined)
  // Inside a tree that is mounting too, effects wait for that one, so that all the refs are set.
  const outerCommit = outer?.instance.root.mounting
  const root: Root = { isServer: isServer(), mounting: outerCommit ?? new Commit() }
  const instance = new VueInstance(rootNode(null), outer?.instance, root)
  instance.vueId = useId()
  const render = useView(instance)

  onMounted(() => {
    const { mounting } = root
    root.mounting = undefined
    if (!outerCommit) mounting!.run()
  })
  onBeforeUpdate(flushEffects)
  return () => render(rootNode(child()), outer?.props.scope, outer?.props.place ?? TOP.html)
}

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
    const readAttrs = useAttrs(context, {})
    return useRoot(() => {
      const props = { ...given.props, ...readAttrs() }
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
  const { displayName, name } = component as ComponentTag
  return {
    name: displayName || name,
    inheritAttrs: false,
    setup(_: unknown, context: SetupContext) {
      const readAttrs = useAttrs(context, options)
      return useRoot(() => rootChild(component, readAttrs()))
    },
  } as unknown as VueComponent<C>
}
