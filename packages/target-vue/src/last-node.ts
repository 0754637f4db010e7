import type { VNode } from 'vue'

export function lastNode(vnode: VNode): ChildNode {
  if (vnode.component) return lastNode(vnode.component.subTree)
  return (vnode.anchor ?? vnode.el) as ChildNode
}
