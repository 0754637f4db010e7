import { typeCache } from 'vdtree-renderer'
import { taskOf, type ComponentNode, type Props, type Scope } from 'vdtree/target'
import {
  capitalize,
  Comment,
  createVNode,
  getCurrentInstance,
  onScopeDispose,
  shallowRef,
  toRaw,
} from 'vue'
import type { Component, VNode } from 'vue'
import { placeholder } from './vnodes'
import { expectPatch } from './commit'
import { LEVELS_PER_STACK, onFreshStack } from './deep'
import { VueInstance } from './instance'
import { optional } from './optional'
import { convertOutput } from './output'
import type { Place } from './place'
import { isHydrating } from './platform'

/** What Vue is given for a component. It skips one whose props are all the same. */
export interface ViewProps {
  node: ComponentNode
  scope: Scope | undefined
  place: Place
  parent: VueInstance
  /** See `VueInstance.inherited`. */
  inherited?: Props
}

const VIEW_PROPS = ['node', 'scope', 'place', 'parent', 'inherited']

const NO_DEPENDENCIES: unknown[] = []

type Render = (node: ComponentNode, scope: Scope | undefined, place: Place) => VNode

/** Runs an instance as the Vue component that is being set up. */
export function useView(instance: VueInstance): Render {
  const vm = (instance.vm = getCurrentInstance()!)
  const { isServer } = instance.root
  const signal = shallowRef(0)
  let wakes = 0
  instance.wake = () => (signal.value = ++wakes)
  if (!isServer) onScopeDispose(() => instance.release())
  let fromServer = isServer || isHydrating()

  return (node, scope, place) => {
    void signal.value
    if (!isServer) expectPatch()
    instance.fromServer = fromServer
    fromServer = false
    try {
      instance.refresh(node, scope)
      if (instance.fromServer) optional.surveyBoundary?.(instance, node, scope, place)
      const vnode = convertOutput(instance, place, vm)
      // Most components have no state and no effect, and so nothing to commit.
      if (
        !isServer &&
        (instance.hooks || instance.seen || instance.unfinished || instance.isFollowing)
      )
        instance.pending.instances.push(instance)
      instance.isFollowing = !!instance.seen
      return vnode
    } catch (error) {
      if (!instance.offer(error)) throw error
      return placeholder(0)
    }
  }
}

function setUp(reactive: ViewProps): () => VNode {
  // Vue renders us whenever they change, so there is nothing to track.
  const props = toRaw(reactive)
  const { node, parent } = props
  const instance = parent.ahead?.get(node)?.shift() ?? new VueInstance(node, parent, parent.root)
  const render = useView(instance)
  return () => {
    instance.inherited = props.inherited
    return render(props.node, props.scope, props.place)
  }
}

const typeOf = /* @__PURE__ */ typeCache((tag): Component => ({
  // Vue warns of a name that is also an element's.
  name: capitalize(tag.displayName || tag.name),
  props: VIEW_PROPS,
  setup: setUp as never,
}))

/** Whether a `memo` would render nothing new in the place of `old`, so that Vue need not even ask it. */
function isUnchanged(node: ComponentNode, parent: VueInstance, place: Place, old: VNode): boolean {
  const was = old.props as Partial<ViewProps>
  return (
    was.node?.tag === node.tag &&
    was.scope === parent.innerScope &&
    was.place === place &&
    !was.inherited &&
    node.tag.equal!(was.node.props, node.props)
  )
}

export function convertComponent(
  node: ComponentNode,
  key: PropertyKey,
  parent: VueInstance,
  place: Place,
  old: VNode | undefined,
): VNode {
  if (old && node.tag.equal && isUnchanged(node, parent, place, old)) {
    // As `v-memo` marks a vnode, so that Vue passes over it and does not clone it first.
    ;(old as VNode & { memo?: unknown[] }).memo = NO_DEPENDENCIES
    return old
  }
  if (parent.fromServer && taskOf(node)) {
    // Vue would have to hydrate the result before the browser has it, so it is left to the browser.
    if (parent.survey) parent.survey.foundAsync = true
    else parent.unfinished = true
    return createVNode(Comment, { key }, '')
  }
  if (parent.survey) optional.renderAhead!(node, parent, place)
  const props = { key, node, scope: parent.innerScope, place, parent }
  return (parent.depth + 1) % LEVELS_PER_STACK
    ? createVNode(typeOf(node.tag), props)
    : onFreshStack(key, () => createVNode(typeOf(node.tag), props))
}
