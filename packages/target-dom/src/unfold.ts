// When other markup takes a template's place, the two are compared as ordinary elements, a level at a time.

import type { TemplateNode } from 'vdtree-template'
import type { Namespace } from 'vdtree/target'
import type { DomInstance } from './component'
import { isElementNamed, Mounted, mountText, nextOf, textRecord } from './mounted'
import { clone, planFor } from './plan'

const hasRecord = (spot: Element | Mounted): spot is Mounted => spot instanceof Mounted

export function setSpots(mounted: Mounted, spots: (Element | Mounted)[]): void {
  mounted.spots = spots
  mounted.children = spots.some(hasRecord) ? spots.filter(hasRecord) : null
}

/** Gives each child of a cloned element a record. Others may have added or replaced nodes since it was made. */
export function unfold(mounted: Mounted, owner: DomInstance, around: Namespace): void {
  const node = mounted.node as TemplateNode
  const { template, values } = node
  const { dom: parent, spots } = mounted
  mounted.spots = mounted.children = null
  // One text, or nothing, has no record.
  if (typeof template.content(values) !== 'object') return
  let next = parent!.firstChild
  const take = (isWanted: (node: ChildNode) => unknown): ChildNode | undefined => {
    for (let found = next; found; found = nextOf(found)) {
      if (isWanted(found)) return ((next = nextOf(found)), found)
    }
    return undefined
  }
  mounted.children = planFor(node, owner, around).inner.map((plan, index) => {
    if (!plan) {
      const text = template.children[index] as string
      const dom = next?.nodeType === 3 ? take(Boolean)! : mountText(text, null, null, owner)
      return textRecord(text, dom, parent as Element)
    }
    const spot = plan.isSpot ? spots!.shift() : undefined
    const known = spot && hasRecord(spot) ? spot.dom : spot
    const name = plan.template.tag.toLowerCase()
    const found = take((node) => (known ? node === known : isElementNamed(node, name)))
    if (spot && hasRecord(spot)) return spot
    const child = new Mounted(
      plan.template.node(values),
      known ?? found ?? clone(plan, owner.document),
    )
    if (!plan.template.isOpen) setSpots(child, spots!.splice(0, plan.spots.length))
    return child
  })
}
