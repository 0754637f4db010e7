import { namespaceAt, textIn, valueIn, writeAttribute, type TemplateNode } from 'vdtree-template'
import type { Namespace } from 'vdtree/target'
import type { DomInstance } from '../component'
import { soleText } from '../content'
import { mount } from '../mount'
import { Mounted } from '../mounted'
import { attachRef } from '../template'
import type { claimList } from './claim'
import { claimText, dropAttribute, find, hasAttribute } from './compare'
import { Cursor } from './cursor'

/** As `claimElement`. Each element gets a record, since the server's nodes may differ anywhere. */
export function claimTemplate(
  node: TemplateNode,
  cursor: Cursor,
  owner: DomInstance,
  around: Namespace,
  claimInside: typeof claimList,
): Mounted {
  const { template, values } = node
  const element = find(node.tag.toLowerCase(), cursor, owner)
  if (!element) return mount(node, cursor.parent, cursor.next, owner, around)
  const extra = new Set(element.getAttributeNames())
  // A script may have opened or closed it.
  const theirs = template.tag === 'dialog' ? 'open' : ''
  extra.delete(theirs)
  try {
    for (const attribute of template.inOrder) {
      const { name, type } = attribute
      const value = valueIn(attribute, values)
      if (value == null || name === theirs) continue
      extra.delete(name)
      // The browser may have revealed what was hidden until found.
      const isShown =
        !type &&
        ((name === 'hidden' && value === 'until-found') ||
          hasAttribute(element, name, textIn(attribute, value, owner), cursor, owner))
      // A strict CSP blocks a style attribute, and the text of a class object must be noted.
      if (!isShown || name === 'style' || name === 'class')
        writeAttribute(element, attribute, value, undefined, owner)
    }
  } catch (error) {
    owner.report(error)
  }
  for (const name of extra) dropAttribute(element, name, cursor, owner)

  const mounted = new Mounted(node, element)
  const inside = new Cursor(element, element.firstChild, null, cursor.mismatches)
  const content = template.content(values)
  const text = soleText(content)
  if (text === undefined)
    mounted.children = claimInside(content, inside, owner, namespaceAt(template, around), true)
  else if (text) claimText(text, inside, owner)
  inside.finish(owner)
  if (template.ref) attachRef(mounted, owner)
  return mounted
}
