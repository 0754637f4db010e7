import { checkVoid, escapeRawText, fieldStart, isChosen, NO_PROPS, tagRuleOf } from 'vdtree/target'
import type { ElementNode, FieldStart, Props, TagRule } from 'vdtree/target'
import { printAttributes } from './attributes'
import { escapeText } from './escape'
import type { ServerInstance } from './instance'
import { placeInside, type Place } from './place'
import { print } from './print'

/** The parser drops one newline straight after these start tags. */
export function dropsNewline(tag: TagRule, around: Place): boolean {
  const { name } = tag
  return (
    (name === 'pre' || name === 'textarea' || name === 'listing') && around.namespace === 'html'
  )
}

/** The HTML of an element. `printed` is the HTML of its content, if that has been printed already. */
export function printElement(
  node: ElementNode,
  owner: ServerInstance,
  around: Place,
  printed?: string,
): string {
  const { props, content } = node
  const tag = tagRuleOf(node.tag, owner)
  const start = tag.isField ? fieldStart(tag, props) : undefined
  let open =
    props === NO_PROPS ? '<' + node.tag : '<' + node.tag + printAttributes(tag, props, start, owner)
  if (tag.isVoid) {
    checkVoid(tag, content, owner)
    return around.namespace === 'html' ? open + '>' : open + '/>'
  }

  const inside = placeInside(tag, props, start, around)
  let html =
    tag.name === 'textarea' && start!.value !== undefined
      ? escapeText(start!.value as string)
      : (printed ?? print(content, owner, inside))
  if (inside.isRawText && !around.isRawText)
    html = escapeRawText(tag.name as 'script' | 'style', html)
  else if (dropsNewline(tag, around) && html[0] === '\n') html = '\n' + html
  else if (tag.name === 'option' && around.select?.value !== undefined) {
    open =
      '<' +
      node.tag +
      printAttributes(
        tag,
        { ...props, selected: isSelected(props, html, around.select.value) },
        undefined,
        owner,
      )
  }
  return open + '>' + html + '</' + node.tag + '>'
}

function isSelected(option: Props, html: string, chosen: FieldStart['value']): boolean {
  if (option.value != null) return isChosen(chosen, option.value)
  // With no value, an option's value is its text, which is at hand only as HTML.
  const text = html
    .replace(/<[^>]*>/g, '')
    .replace(/([ \t\n\f]|&#13;)+/g, ' ')
    .replace(/^ | $/g, '')
  return isChosen(
    [chosen].flat().map((value) => escapeText(value as string)),
    text,
  )
}
