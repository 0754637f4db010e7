import {
  ASYNC_MARK,
  checkKeys,
  development,
  fail,
  FALLBACK_MARK,
  itemsOf,
  resolveChild,
  suspenseOf,
  taskOf,
  type ComponentNode,
} from 'vdtree/target'
import { printElement } from './element'
import { escapeText } from './escape'
import { ServerInstance } from './instance'
import { marked, type Place } from './place'

/** Thrown past the components between an async one and its `Suspense`. */
const SUSPENDED = Symbol('suspended')

/** The HTML of a child. */
export function print(child: unknown, owner: ServerInstance, place: Place): string {
  if (child == null) return ''
  const items = itemsOf(child)
  if (items) {
    if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
    let html = ''
    for (let index = 0; index < items.length; index++) html += print(items[index], owner, place)
    return html
  }
  const node = resolveChild(child, owner)
  if (typeof node === 'string') return place.isRawText ? node : escapeText(node)
  switch (node.kind) {
    case 'element':
      return printElement(node, owner, place)
    case 'component':
      return printComponent(node, owner, place)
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
  const instance = new ServerInstance(node, owner, owner.host)
  const html = print(instance.run(owner.innerScope), instance, place)
  return task ? marked(ASYNC_MARK, html, place) : html
}
