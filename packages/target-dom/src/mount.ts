import { isTemplate } from 'vdtree-template'
import {
  nest,
  unhidden,
  checkKeys,
  development,
  fail,
  isNode,
  itemsOf,
  resolveChild,
} from 'vdtree/target'
import type { ComponentNode, HostNode, Namespace, RawNode, Resolved } from 'vdtree/target'
import type { DomInstance } from './component'
import { insert, Mounted, mountText, parentOf, textRecord } from './mounted'
import { part } from './optional'
import { mountTemplate } from './template'

/** A host's child may fill its range itself. It gets the last mark, whose `release` is called when it leaves. */
export type Place = ((end: ChildNode) => void) | undefined

const NOTHING: readonly unknown[] = ['']

/** What a child is. One that cannot be shown is reported, and leaves a hole. */
export function resolve(child: unknown, owner: DomInstance): Resolved {
  if (isNode(child)) return child
  try {
    return resolveChild(child, owner)
  } catch (error) {
    owner.report(error)
    return ''
  }
}

/** The children in some content. Only a list that has an element to itself may be empty. */
export function listOf(
  content: unknown,
  owner: DomInstance,
  mayBeEmpty: boolean,
): readonly unknown[] {
  let items: readonly unknown[] = NOTHING
  try {
    items = itemsOf(content, owner) ?? (content == null ? [] : [content])
    if (development && process.env.NODE_ENV !== 'production') checkKeys(items, owner)
  } catch (error) {
    owner.report(error)
  }
  return items.length || mayBeEmpty ? items : NOTHING
}

/** Mounts some content. See `listOf` for `mayBeEmpty`. */
export function mountContent(
  content: unknown,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  namespace: Namespace,
  mayBeEmpty = false,
): Mounted[] {
  nest(owner)
  let list: Mounted[]
  if (isNode(content)) list = [mount(content, parent, before, owner, namespace)]
  else {
    const items = listOf(content, owner, mayBeEmpty)
    list = new Array<Mounted>(items.length)
    for (let index = 0; index < list.length; index++)
      list[index] = mount(resolve(items[index], owner), parent, before, owner, namespace)
  }
  owner.nesting--
  return list
}

/** Creates the DOM for a child, in `parent` and ahead of `before`. */
export function mount(
  node: Resolved,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  if (typeof node === 'string')
    return textRecord(
      node,
      mountText(node, parent, before, owner),
      before ? parentOf(before) : parent,
    )
  switch (node.kind) {
    case 'element':
      return isTemplate(node)
        ? mountTemplate(node, parent, before, owner, namespace)
        : part('mountElement', owner)(node, parent, before, owner, namespace)
    case 'component':
      return mountComponent(node, parent, before, owner, namespace)
    case 'fragment':
    case 'catch':
    case 'gate': {
      const mounted = new Mounted(node, null)
      mounted.children = mountContent(node.content, parent, before, owner, namespace)
      return mounted
    }
    case 'host':
      return mountRange(node, parent, before, owner, (end) =>
        unhidden(node.tag as Node).nodeType
          ? ((node.props.place as Place)?.(end), [node.tag as Node])
          : fail('a component of React or Vue can be shown only by its own target', owner),
      )
    case 'raw':
      return part('mountRaw', owner)(node, parent, before, owner, namespace)
    case 'portal':
      return part('mountPortal', owner)(node, mountText('', parent, before, owner), owner)
  }
}

function mountComponent(
  node: ComponentNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  namespace: Namespace,
): Mounted {
  const mounted = new Mounted(node, null)
  const instance = owner.childFor(node, mounted, namespace)
  instance.begin(node, owner.innerScope)
  mounted.children = mountContent(instance.output, parent, before, instance, namespace)
  instance.end()
  return mounted
}

/** Nodes that are not ours go between two marks, so that they may change or leave without harm. */
export function mountRange(
  node: RawNode | HostNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  nodesFor: (end: Text) => Node[],
): Mounted {
  const mounted = new Mounted(node, mountText('', parent, before, owner))
  const end = (mounted.extra = mountText('', parent, before, owner))
  try {
    for (const dom of nodesFor(end)) insert(null, dom, end)
  } catch (error) {
    owner.report(error)
  }
  return mounted
}
