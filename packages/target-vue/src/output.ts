import { Text, type ComponentInternalInstance, type VNode } from 'vue'
import { convertContent, fragment } from './children'
import type { VueInstance } from './instance'
import type { Place } from './place'

const OUTPUT = 'output'

/**
 * A component's output as the one vnode that Vue wants. A single element stays the root, so that
 * `v-show`, `<Transition>` and scoped styles reach it.
 */
export function convertOutput(
  instance: VueInstance,
  place: Place,
  vm?: ComponentInternalInstance,
): VNode {
  const old = vm?.subTree as VNode | null | undefined
  const wasList = old?.key === OUTPUT
  const before = wasList ? (old.children as VNode[]) : old ? [old] : undefined
  const list = convertContent(instance.output, instance, place, before)
  const [first] = list
  // Vue cannot hydrate a component's bare text, which the parser joins to its neighbours.
  if (!wasList && list.length === 1 && first!.type !== Text) return first!
  if (old && !wasList && list.some(({ key, type }) => key === old.key && type === old.type))
    vm!.subTree = enclose(old)
  return fragment(list, { key: OUTPUT })
}

function lastNode(vnode: VNode): ChildNode {
  if (vnode.component) return lastNode(vnode.component.subTree)
  return (vnode.anchor ?? vnode.el) as ChildNode
}

/** Puts a fragment around a mounted root that is getting siblings. Vue would mount it afresh. */
function enclose(root: VNode): VNode {
  const [start, end] = [document.createTextNode(''), document.createTextNode('')]
  const [first, last] = [root.el as ChildNode, lastNode(root)]
  first.parentNode!.insertBefore(start, first)
  last.parentNode!.insertBefore(end, last.nextSibling)
  return Object.assign(fragment([root], { key: OUTPUT }), { el: start, anchor: end })
}
