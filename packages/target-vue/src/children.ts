import { isTemplate } from 'vdtree-template'
import {
  checkKeys,
  development,
  fail,
  itemsOf,
  nest,
  repeatedKeys,
  resolveChild,
} from 'vdtree/target'
import type { Key, Resolved } from 'vdtree/target'
import { Comment, createVNode, Fragment, Text, type VNode } from 'vue'
import { api } from './api'
import type { VueInstance } from './instance'
import { keyAt } from './keys'
import { part } from './optional'
import { ordered } from './order'
import type { Place } from './place'
import { convertSlot } from './slot'
import { convertTemplate } from './template'
import { fragment, placeholder } from './vnodes'

/** `1`, `'1'` and `1n` are different keys, and none is a position. */
function vueKey(key: Key): string | number {
  return typeof key === 'number' && key === key ? key : `${typeof key} ${key}`
}

/** Content as Vue's children. `before` is what the same place showed last time. */
export function convertContent(
  content: unknown,
  owner: VueInstance,
  place: Place,
  before?: VNode[],
): VNode[] {
  nest(owner)
  const children = convertItems(content, owner, place, before)
  owner.nesting--
  return children
}

function convertItems(
  content: unknown,
  owner: VueInstance,
  place: Place,
  before: VNode[] | undefined,
): VNode[] {
  const items = itemsOf(content, owner)
  if (!items) {
    const node = resolveChild(content, owner)
    const key = typeof node === 'string' || node.key === undefined ? '#0' : vueKey(node.key)
    const old = before?.[0]
    return [convert(node, 0, key, owner, place, old?.key === key ? old : undefined)]
  }
  if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
  const list: VNode[] = []
  const repeats = repeatedKeys(items)
  let removed = 0
  for (let index = 0; index < items.length; index++) {
    const node = resolveChild(items[index], owner)
    // Vue loses items that share a key, so a repeat goes by its index.
    const hasKey = typeof node !== 'string' && node.key !== undefined && !repeats?.has(index)
    const key = hasKey ? vueKey(node.key!) : keyAt(index).key
    let old = before?.[index + removed]
    // Finding the old vnode only saves work, so one step ahead is as far as the search goes.
    if (old && old.key !== key && node !== '' && old.type !== Comment)
      old = before![index + removed + 1]?.key === key ? before![index + ++removed] : undefined
    list.push(convert(node, index, key, owner, place, old))
  }
  return list
}

/** Not a DOM node, nor a component of React's. */
function isComponent(tag: unknown): boolean {
  return Object(tag) === tag && !('nodeType' in (tag as object) || '$$typeof' in (tag as object))
}

function convert(
  node: Resolved,
  index: number,
  key: PropertyKey,
  owner: VueInstance,
  place: Place,
  old: VNode | undefined,
): VNode {
  if (typeof node === 'string')
    return node ? createVNode(Text, keyAt(index), node) : placeholder(index)
  switch (node.kind) {
    case 'component':
      return ordered(api.convertComponent(node, key, owner, place, old))
    case 'fragment':
    case 'catch': {
      const before = old?.type === Fragment ? (old.children as VNode[]) : undefined
      return fragment(convertContent(node.content, owner, place, before), { key })
    }
    case 'host':
      return node.tag === 'vue' || isComponent(node.tag)
        ? ordered(convertSlot(node, key, owner, place))
        : fail('a child that belongs to another target cannot be shown in Vue', owner)
    case 'element':
      return isTemplate(node)
        ? convertTemplate(node.template, node.values, key, owner, place, old)
        : part('convertElement', owner)(node, key, owner, place, old)
    case 'raw':
      return part('convertRaw', owner)(node, key, place)
    case 'portal':
      return part('convertPortal', owner)(node, owner)
    case 'gate':
      return part('convertGate', owner)(node, owner, place)
  }
}
