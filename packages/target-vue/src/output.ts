import { isTemplate } from 'vdtree-template'
import { development, isNode, warn, type Props } from 'vdtree/target'
import { Text, type ComponentInternalInstance, type VNode } from 'vue'
import { convertContent } from './children'
import { fragment } from './vnodes'
import { AS_GIVEN, convertWithAttributes, type Inherited } from './inherit'
import type { VueInstance } from './instance'
import { lastNode } from './last-node'
import { optional } from './optional'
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
  const inherited = instance.inherited ?? instance.unread
  const list = inherited
    ? convertInheriting(instance, inherited, place)
    : convertContent(instance.output, instance, place, before)
  const [first] = list
  // Vue cannot hydrate a component's bare text, which the parser joins to its neighbours.
  if (!wasList && list.length === 1 && first!.type !== Text) return first!
  if (old && !wasList && list.some(({ key, type }) => key === old.key && type === old.type))
    vm!.subTree = enclose(old)
  return fragment(list, { key: OUTPUT })
}

/** The output, with a consumer's attributes on its root element, however many components down that is. */
function convertInheriting(instance: VueInstance, inherited: Props, place: Place): VNode[] {
  const { output } = instance
  if (isNode(output) && output.kind === 'element') {
    if (optional.inherit)
      return convertContent(optional.inherit(output, inherited), instance, place)
    if (isTemplate(output))
      return [convertWithAttributes(output, (inherited as Inherited)[AS_GIVEN], instance, place)]
  }
  const list = convertContent(output, instance, place)
  const { props } = list[0] ?? {}
  if (list.length === 1 && props?.node?.kind === 'component') props.inherited = inherited
  else if (development && process.env.NODE_ENV !== 'production' && output && !instance.survey) {
    warn(
      `${Object.keys(inherited).join(', ')} cannot fall through, as there is no single root element`,
      instance,
      'Put them on an element around the component.',
    )
  }
  return list
}

/** Puts a fragment around a mounted root that is getting siblings. Vue would mount it afresh. */
function enclose(root: VNode): VNode {
  const [start, end] = [document.createTextNode(''), document.createTextNode('')]
  const [first, last] = [root.el as ChildNode, lastNode(root)]
  first.parentNode!.insertBefore(start, first)
  last.parentNode!.insertBefore(end, last.nextSibling)
  return Object.assign(fragment([root], { key: OUTPUT }), { el: start, anchor: end })
}
