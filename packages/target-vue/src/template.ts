import {
  namespaceAt,
  textIn,
  valueIn,
  writeAttributes,
  type Attribute,
  type Template,
  type Values,
} from 'vdtree-template'
import { createElementVNode, createVNode, Text, type VNode } from 'vue'
import { api } from './api'
import type { VueInstance } from './instance'
import { keyAt } from './keys'
import { vueName } from './names'
import { ATTACHED, HOLES, onRemove, REF, type Noted } from './notes'
import { optional } from './optional'
import { nextOrder } from './order'
import type { Place } from './place'
import type { VueProps } from './props'

/** How one element of a template is converted in a browser. */
interface Plan {
  /** Its name in HTML. */
  readonly type: string
  /** The attributes that Vue writes, with their names there. */
  readonly forVue: readonly [Attribute, string][]
  /** Listeners, a style and a ref. */
  readonly byHand: readonly Attribute[]
}

function createPlan({ tag, attributes, inOrder }: Template, isServer: boolean): Plan {
  const byHand = isServer ? [] : attributes.filter(({ as }) => as?.write)
  const others = isServer ? attributes : inOrder.filter((attribute) => !byHand.includes(attribute))
  return {
    type: tag.toLowerCase(),
    byHand,
    forVue: others.map((attribute) => [attribute, vueName(attribute)]),
  }
}

/** Gives the same vnode as `convertElement` would. */
export function convertTemplate(
  template: Template,
  values: Values,
  key: PropertyKey,
  owner: VueInstance,
  around: Place,
  old: VNode | undefined,
): VNode {
  const { isServer } = owner.root
  const plan = (((template.vue ??= []) as Plan[])[+isServer] ??= createPlan(template, isServer))
  const namespace = namespaceAt(template, around.namespace)
  const type = namespace === 'html' ? plan.type : template.tag
  const { children, isOpen } = template
  const content = isOpen ? template.content(values) : children.length > 1 ? children : children[0]
  let converted: VNode[] | string | undefined
  if (typeof content === 'string' || typeof content === 'number') converted = '' + content
  else if (content != null) {
    const inside = around.inside(namespace, owner)
    const before =
      old?.type === type && Array.isArray(old.children) ? (old.children as VNode[]) : undefined
    converted = isOpen
      ? api.convertContent(content, owner, inside, before)
      : children.map((child, index) =>
          typeof child === 'object'
            ? convertTemplate(child, values, keyAt(index).key, owner, inside, before?.[index])
            : createVNode(Text, keyAt(index), child),
        )
  }

  const props: VueProps = { key }
  for (const [attribute, name] of plan.forVue) {
    const text = textIn(attribute, valueIn(attribute, values), owner)
    if (text !== null) props[name] = text === true ? '' : text
  }
  if (plan.byHand.length) {
    props.ref = refFor(plan.byHand, template.ref, values, owner)
    props.onVnodeBeforeUnmount = onRemove
  }
  return createElementVNode(type, props, converted)
}

/** Vue calls a function ref after each patch, and with `null` when the element leaves or has a ref no more. */
function refFor(
  attributes: readonly Attribute[],
  ref: Attribute | undefined,
  values: Values,
  owner: VueInstance,
): (element: Noted | null) => void {
  // Vue follows what is read now, in its render, and a style may be reactive.
  const style = attributes.find(({ name }) => name === 'style')
  if (style) Object.values(values[style.hole] ?? {})
  const order = ref ? nextOrder() : 0
  let current: Noted | undefined
  return (element) => {
    const target = (current = element ?? current)
    const attached = target?.[ATTACHED]
    // Once an ordinary node has been shown here, the general path keeps the element.
    if (attached) return element ? attached.writeHoles(attributes, values, order) : attached.drop()
    if (!target) return
    const written = target[HOLES]
    const write = (next: readonly Attribute[]): void => {
      target[HOLES] = [next, values]
      const work = (): void =>
        writeAttributes(target, next, values, written?.[0] ?? [], written?.[1] ?? [], owner)
      if (style && optional.keepingShow)
        optional.keepingShow(target, (target as HTMLElement).style, work)
      else work()
    }
    if (element) write(attributes)
    const attachment = (target[REF] ??= ref?.as!.attach!(target, owner))
    if (owner.released || (element && !attachment)) return
    const holes = target[HOLES]
    function apply(): void {
      // If it is leaving, `onRemove` has said so by now. It then keeps its listeners, for an event on its way.
      if (target![HOLES] !== holes || target![ATTACHED]) return
      if (!element) write([])
      attachment?.update({ ref: element && ref && values[ref.hole] })
    }
    owner.pending.attachments.push({ parent: owner, order, apply })
  }
}
