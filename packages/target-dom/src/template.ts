// A template is cloned whole and gets one record, whose `spots` are the elements inside that have holes.
// A spot gets a record of its own only if it holds more than text. Those are the template's `children`.
// An element with a hole among its own children has no spots, and a record like any other element's.

import {
  valueIn,
  writeAttribute,
  writeAttributes,
  type Attached,
  type TemplateNode,
  type Values,
} from 'vdtree-template'
import type { Namespace } from 'vdtree/target'
import type { DomInstance } from './component'
import { patchContent, soleText } from './content'
import { insert, Mounted } from './mounted'
import { clone, planFor, type Plan } from './plan'
import { setSpots, unfold } from './unfold'

export function mountTemplate(
  node: TemplateNode,
  parent: ParentNode | null,
  before: ChildNode | null,
  owner: DomInstance,
  around: Namespace,
): Mounted {
  const plan = planFor(node, owner, around)
  const element = clone(plan, owner.document)
  const mounted = new Mounted(node, element)
  mounted.children = start(plan, element, node.values, owner)
  if (!node.template.isOpen) {
    const spots = new Array<Element | Mounted>(plan.spots.length)
    startInside(plan, element, node.values, owner, spots, 0)
    setSpots(mounted, spots)
  }
  if (node.template.ref) attachRef(mounted, owner)
  insert(parent, element, before)
  return mounted
}

/** After the element's children, whose refs are set first. */
export function attachRef(mounted: Mounted, owner: DomInstance): void {
  const { template, values } = mounted.node as TemplateNode
  const { ref } = template
  const attached = (mounted.extra ??= ref!.as!.attach!(mounted.dom as Element, owner)) as Attached
  attached.update({ ref: ref && values[ref.hole] })
}

/** Fills the holes of one new element. Returns the records of its content, if that needs any. */
function start(plan: Plan, element: Element, values: Values, owner: DomInstance): Mounted[] | null {
  const { template, late, namespace } = plan
  for (const attribute of late)
    writeAttribute(element, attribute, valueIn(attribute, values), undefined, owner)
  if (!template.isOpen) return null
  const content = template.content(values)
  const text = soleText(content)
  if (text === undefined) return owner.lists.mount(content, element, null, owner, namespace, true)
  if (text) element.textContent = text
  return null
}

/** Starts what is inside a new element, and notes its spots from `count` on. Returns the next count. */
function startInside(
  plan: Plan,
  parent: Element,
  values: Values,
  owner: DomInstance,
  spots: (Element | Mounted)[],
  count: number,
): number {
  let element!: Element
  for (let index = 0; index < plan.reach; index++) {
    element = (index ? element.nextSibling : parent.firstChild) as Element
    const inner = plan.inner[index]
    if (!inner) continue
    const children = start(inner, element, values, owner)
    if (children)
      (spots[count++] = new Mounted(inner.template.node(values), element)).children = children
    else if (inner.isSpot) spots[count++] = element
    count = startInside(inner, element, values, owner, spots, count)
  }
  return count
}

/** Makes the record of a template show the same or another one. */
export function patchTemplate(
  mounted: Mounted,
  node: TemplateNode,
  owner: DomInstance,
  around: Namespace,
): void {
  const { template: was, values: old } = mounted.node as TemplateNode
  const { template, values } = node
  const element = mounted.dom as Element
  const plan = planFor(node, owner, around)
  if (mounted.spots && template !== was) unfold(mounted, owner, around)
  mounted.node = node
  if (template === was) patchHoles(plan, element, values, old, owner)
  else writeAttributes(element, template.inOrder, values, was.inOrder, old, owner)
  const { spots, children } = mounted
  if (spots) patchSpots(mounted, plan, values, old, owner)
  else {
    const previous = children ?? was.content(old)
    const content = template.content(values)
    mounted.children = patchContent(children, element, previous, content, owner, plan.namespace)
  }
  if (template.ref || mounted.extra) attachRef(mounted, owner)
}

function patchHoles(
  { holes }: Plan,
  element: Element,
  values: Values,
  old: Values,
  owner: DomInstance,
): void {
  for (let index = 0; index < holes.length; index++) {
    const attribute = holes[index]!
    const value = values[attribute.hole]
    if (value !== old[attribute.hole] || typeof value === 'object')
      writeAttribute(element, attribute, valueIn(attribute, values), valueIn(attribute, old), owner)
  }
}

function patchSpots(
  mounted: Mounted,
  plan: Plan,
  values: Values,
  old: Values,
  owner: DomInstance,
): void {
  const spots = mounted.spots!
  for (let index = 0; index < spots.length; index++) {
    const { template, namespace } = plan.spots[index]!
    const spot = spots[index]!
    if (spot instanceof Mounted) {
      patchTemplate(spot, template.node(values), owner, namespace)
      continue
    }
    patchHoles(plan.spots[index]!, spot, values, old, owner)
    const children =
      template.isOpen &&
      patchContent(null, spot, template.content(old), template.content(values), owner, namespace)
    if (!children) continue
    ;(spots[index] = new Mounted(template.node(values), spot)).children = children
    setSpots(mounted, spots)
  }
}
