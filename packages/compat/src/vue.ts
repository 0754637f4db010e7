// Vue's slots give vnodes, so React's code can count its children there, and put others into one.
import { currentInstance, fail, isNode, NO_PROPS, TreeNode } from 'vdtree/target'
import { Comment, createTextVNode, Fragment, h, isVNode, Text } from 'vue'
import type { FunctionalComponent, Slots, VNode } from 'vue'
import { guestElement, type Host } from './border/content'
import type { Element } from './elements'
import { useOuterInsertions } from './hooks'

/** Vue changes the vnodes that it shows, so each showing calls the slot for its own. */
type Read = () => unknown

/** The top-level vnodes, each with a key for its place in the template. */
function itemsIn(content: unknown, path = ''): [VNode, key: string][] {
  return [content].flat().flatMap((item, index): [VNode, string][] => {
    if (!isVNode(item))
      return item == null || item === false
        ? []
        : [[createTextVNode(`${item}`), `${path}/${index}`]]
    const key = `${path}/${item.key === null ? index : `$${String(item.key)}`}`
    if (item.type === Fragment) return itemsIn(item.children, key)
    return item.type === Comment ? [] : [[item, key]]
  })
}

const isBlank = ({ type, children }: VNode): boolean => type === Text && !`${children}`.trim()
const shownIn = (read: Read): [VNode, string][] =>
  itemsIn(read()).filter(([vnode]) => !isBlank(vnode))

function childrenOf(read: Read): unknown {
  const [[{ type, children } = {} as Partial<VNode>] = []] = shownIn(read)
  return typeof type === 'string' ? children : (children as Slots | null)?.default?.({})
}

/** The first element that `read` gives, around this component's own slot. */
const Refilled: FunctionalComponent<{ read: Read }> = ({ read }, { slots }) => {
  const [[vnode] = []] = shownIn(read)
  if (!vnode) return null
  const { type, props, children, scopeId, dirs, ref } = vnode
  const inside =
    typeof type === 'string'
      ? slots.default!()
      : { ...(children as Slots), _: undefined, default: slots.default }
  return Object.assign(h(type as string, props, inside), { scopeId, dirs, ref })
}
Refilled.props = ['read']

const treeOf = (read: Read): unknown =>
  new TreeNode(
    'host',
    'vue',
    NO_PROPS,
    () =>
      h(
        Fragment,
        itemsIn(read()).map(([vnode, key]) => h(Fragment, { key }, [vnode])),
      ),
    undefined,
  )

function elementOf(read: Read, tree = treeOf(read), key?: string, depth = 0): Element {
  const split = (): unknown[] =>
    shownIn(read).map(([vnode, key]) => {
      if (vnode.type === Text) return vnode.children
      const pick: Read = () => itemsIn(read()).find(([, other]) => other === key)?.[0]
      return elementOf(pick, undefined, key)
    })
  return guestElement(
    {
      tree,
      ...(key === undefined && { split }),
      inside: depth ? undefined : elementOf(() => childrenOf(read), undefined, undefined, 1),
      withChildren: (children) =>
        new TreeNode('host', Refilled, { read, children }, undefined, undefined),
    },
    key,
  )
}

/** An argument that tells when a slot reads it. */
const UNREADABLE = /* @__PURE__ */ new Proxy({}, { get: () => fail('') })

export const inVue: Host = {
  onRender: useOuterInsertions,
  read(content) {
    const node = isNode(content) ? content : currentInstance().adopt(content)
    return node?.tag === 'vue' ? elementOf(node.content as Read, node) : undefined
  },
  textOf(slot) {
    if (typeof slot !== 'function' || !currentInstance().adopt(slot)) return undefined
    try {
      const vnodes = itemsIn(slot(UNREADABLE).content()).map(([vnode]) => vnode)
      return vnodes.every(({ type }) => type === Text)
        ? vnodes.map(({ children }) => children).join('')
        : undefined
    } catch {
      return undefined
    }
  },
}
