import { rootNode, type ComponentTag, type Props } from 'vdtree/target'
import { componentNode, type Description } from 'vdtree-border'
import { inject, onBeforeUpdate, onMounted, useId, type SetupContext, type VNode } from 'vue'
import { VueBorder, type VueOptions } from './border'
import { Commit, flushEffects } from './commit'
import { useView } from './component'
import { VueInstance, type Root } from './instance'
import { TOP } from './place'
import { isServer } from './platform'
import { OUTER } from './slot'

/** Runs the top of a tree as the Vue component that is being set up. `child` reads what Vue has given it. */
export function useRoot(child: (instance: VueInstance) => unknown): () => VNode {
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
  return () => render(rootNode(child(instance)), outer?.props.scope, outer?.props.place ?? TOP.html)
}

/** A Vue component that takes what Vue's users write. `read` gives its props. */
export function toComponent(
  component: ComponentTag,
  description: Description & VueOptions,
  read = (border: VueBorder): Props => border.read(),
): object {
  let isSetUp = false
  const options = {
    name: component.displayName || component.name,
    inheritAttrs: false,
    setup(_: unknown, context: SetupContext) {
      const border = new VueBorder(context, description)
      context.expose(border.handle.members())
      const render = useRoot((instance) => {
        const props = read(border)
        instance.inherited = border.inherited
        return componentNode(component, props)
      })
      isSetUp = true
      return render
    },
  }
  // Astro knows a Vue component by this flag. Vue reads it once, straight after `setup`, and must find it off.
  return Object.defineProperty(options, '__ssrInlineRender', {
    get: () => !isSetUp || (isSetUp = false),
  })
}
