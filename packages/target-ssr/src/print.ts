import { isTemplate } from 'vdtree-template'
import {
  ASYNC_MARK,
  checkKeys,
  development,
  fail,
  FALLBACK_MARK,
  isNode,
  itemsOf,
  nest,
  resolveChild,
  suspenseOf,
  taskOf,
  type AnyNode,
  type ComponentNode,
  type ElementNode,
} from 'vdtree/target'
import { printElement } from './element'
import { escapeText } from './escape'
import type { ServerInstance } from './instance'
import { marked, type Place } from './place'
import { printTemplate } from './template'

/** Thrown past the components between an async one and its `Suspense`. */
const SUSPENDED = Symbol('suspended')

/** The HTML of a child. */
export function print(child: unknown, owner: ServerInstance, place: Place): string {
  if (typeof child === 'string') return place.isRawText ? child : escapeText(child)
  if (isNode(child)) {
    if (child.kind === 'element') {
      if (isTemplate(child) && !place.isRawText) {
        nest(owner)
        const html = printTemplate(child, owner, place, print)
        owner.nesting--
        return html
      }
      // An array of children is a level itself.
      if (!isNode(child.content)) return printElement(child, owner, place, print)
      nest(owner)
      const html = printElement(child, owner, place, print)
      owner.nesting--
      return html
    }
    return child.kind === 'component'
      ? printComponent(child, owner, place)
      : printOther(child, owner, place)
  }
  if (child == null) return ''
  const items = Array.isArray(child) ? child : itemsOf(child, owner)
  if (!items) return print(resolveChild(child, owner), owner, place)
  if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
  let html = ''
  nest(owner)
  for (let index = 0; index < items.length; index++) html += print(items[index], owner, place)
  owner.nesting--
  return html
}

function printOther(
  node: Exclude<AnyNode, ElementNode | ComponentNode>,
  owner: ServerInstance,
  place: Place,
): string {
  switch (node.kind) {
    case 'fragment':
      return print(node.content, owner, place)
    case 'raw':
      return '' + node.tag
    case 'portal':
      return ''
    case 'catch':
      try {
        return print(node.content, owner, place)
      } catch (error) {
        if (error === SUSPENDED) throw error
        node.props.onError(error)
        return print(owner.run(owner.scope), owner, place)
      }
    case 'gate':
      try {
        return print(node.content, owner, place)
      } catch (error) {
        if (error !== SUSPENDED) throw error
      }
      return marked(FALLBACK_MARK, print(node.props.fallback, owner, place), place)
    case 'host':
      return fail('a child that belongs to another target cannot be printed', owner)
  }
}

function printComponent(node: ComponentNode, owner: ServerInstance, place: Place): string {
  const task = taskOf(node)
  if (task?.state === 'pending') {
    if (suspenseOf(owner.innerScope)) throw SUSPENDED
    return ''
  }
  const instance = owner.childFor(node)
  const html = print(instance.run(owner.innerScope), instance, place)
  owner.giveBack(instance)
  return task ? marked(ASYNC_MARK, html, place) : html
}
