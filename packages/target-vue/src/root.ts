import { rootNode, type ComponentNode, type ComponentTag, type Props } from 'vdtree/target'
import type { Description } from 'vdtree-border'
import { componentNode } from 'vdtree-renderer'
import { cloneVNode, Comment, createElementVNode, createStaticVNode, createVNode } from 'vue'
import { Fragment, inject, isVNode, mergeProps, onBeforeUpdate, onMounted, Text, useId } from 'vue'
import { getCurrentInstance, onScopeDispose, ReactiveEffect } from 'vue'
import type { SetupContext, VNode } from 'vue'
import { api, connect } from './api'
import { VueBorder, type VueOptions } from './border'
import { convertContent } from './children'
import { arrive, arriving, Commit, flushEffects } from './commit'
import { convertComponent, useView } from './component'
import { VueInstance, type Root } from './instance'
import { convertOutput } from './output'
import { TOP } from './place'
import { isHydrating, isServer } from './platform'
import { OUTER } from './slot'
import { fragment, placeholder } from './vnodes'

function connectApi(): void {
  connect({
    createVNode,
    createElementVNode,
    createStaticVNode,
    cloneVNode,
    Comment,
    Fragment,
    Text,
    isVNode,
    mergeProps,
    VueInstance,
    convertComponent,
    convertContent,
    convertOutput,
    fragment,
    placeholder,
    isHydrating,
    useRoot,
  })
}

type Read = (instance: VueInstance) => ComponentNode

/** Runs a component as the Vue component that is being set up. `read` makes its node from what Vue has given. */
function useAsRoot(read: Read, idEnding = ''): () => VNode {
  if (!api) connectApi()
  const outer = inject(OUTER, undefined)
  const around = outer?.instance.root.mounting
  const mounting = new Commit(around)
  const root: Root = { isServer: isServer(), mounting }
  if (outer && !around) arriving.add(mounting)
  const instance = new VueInstance(rootNode(null), outer?.instance, root)
  instance.vueId = useId() + idEnding
  const render = useView(instance)

  onMounted(() => {
    root.mounting = undefined
    mounting.run()
    arrive(mounting)
  })
  onBeforeUpdate(flushEffects)
  return () => render(read(instance), outer?.props.scope, outer?.props.place ?? TOP.html)
}

/** The same for any tree. */
export function useRoot(child: () => unknown): () => VNode {
  return useAsRoot(() => rootNode(child()))
}

/** Keeps the node while a component renders for its own state, as it would under a parent. */
function useLasting(read: Read): Read {
  if (isServer()) return read
  let node: ComponentNode
  let given: VNode | undefined
  let effect: ReactiveEffect | undefined
  const vm = getCurrentInstance()!
  onScopeDispose(() => effect?.stop())
  return (instance) => {
    effect ??= Object.assign(new ReactiveEffect(() => void (node = read(instance))), {
      scheduler: instance.wake,
    })
    if (given !== (given = vm.vnode) || effect.dirty) effect.run()
    return node
  }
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
      context.expose(border.handle?.members())
      const readNode = useLasting((instance) => {
        const props = read(border)
        instance.inherited = border.inherited
        return componentNode(component, props)
      })
      // Its ids are those that it has at the top of a tree.
      const render = useAsRoot(readNode, '-0')
      isSetUp = true
      return render
    },
  }
  // Astro knows a Vue component by this flag. Vue reads it once, straight after `setup`, and must find it off.
  return Object.defineProperty(options, '__ssrInlineRender', {
    get: () => !isSetUp || (isSetUp = false),
  })
}
