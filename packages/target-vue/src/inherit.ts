// A consumer's attributes on a template's root, where the general path has been left out. Vue's own rules join them.

import { joinTwins } from 'vdtree-border'
import { textIn, type TemplateNode } from 'vdtree-template'
import type { Props } from 'vdtree/target'
import { cloneVNode, normalizeStyle, type VNode } from 'vue'
import { convertContent } from './children'
import type { VueInstance } from './instance'
import { vueName } from './names'
import type { Place } from './place'

export const AS_GIVEN: unique symbol = /* @__PURE__ */ Symbol('as given')

/** The attributes that fall through: as props of a tree, and as the consumer's template has written them. */
export type Inherited = Props & { [AS_GIVEN]: Props }

export function convertWithAttributes(
  { template, values: own, key }: TemplateNode,
  given: Props,
  owner: VueInstance,
  place: Place,
): VNode {
  const values = [...own]
  const others: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    const twin = template.attributes.find((attribute) => attribute.name === name.toLowerCase())
    const ours = twin && values[twin.hole]
    if (twin && name === 'style') {
      // vdtree writes its own directly to the DOM, so each would overwrite the other.
      const texts = [ours, normalizeStyle([value])].map((style) => textIn(twin, style, owner))
      values[twin.hole] = texts.filter(Boolean).join(';')
    } else if (typeof ours === 'function' && typeof value === 'function')
      values[twin!.hole] = joinTwins(name, ours, value)
    else if (/^inner-?ref$/i.test(name))
      others.ref =
        typeof value === 'function'
          ? value
          : (element: unknown) => Object.assign(value!, { current: element })
    else others[twin && !twin.type ? vueName(twin) : name] = value
  }
  return cloneVNode(convertContent(template.node(values, key), owner, place)[0]!, others, true)
}
