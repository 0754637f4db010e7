import {
  checkVoid,
  escapeRawText,
  escapeScriptAnywhere,
  fieldStart,
  isChosen,
  NO_PROPS,
  remember,
  rootNode,
  ruleOf,
  tagRuleOf,
} from 'vdtree/target'
import type { AnyNode, ElementNode, FieldStart, Props, TagRule } from 'vdtree/target'
import { flat, printStartTag } from './attributes'
import { escapeAttribute, escapeText } from './escape'
import type { Print, ServerInstance } from './instance'
import { IN_HTML, placeInside, type Place } from './place'

/** The parser drops one newline straight after these start tags. */
export function dropsNewline(tag: TagRule, around: Place): boolean {
  const { name } = tag
  return (
    (name === 'pre' || name === 'textarea' || name === 'listing') && around.namespace === 'html'
  )
}

/** A browser skips what is in `noscript`. As one component, it has a known effect on the ids after it. */
export function contentOf({ content }: ElementNode, tag: TagRule): unknown {
  const isText = content == null || typeof content === 'string' || typeof content === 'number'
  return tag.name === 'noscript' && !isText ? rootNode(content) : content
}

/** An element's rule, with the text of its tags. */
interface Printer {
  readonly rule: TagRule
  /** `<name` */
  readonly opening: string
  readonly closing: string
  /** In HTML, nothing about it or its content needs special care. */
  readonly isPlain: boolean
}

const printers = new Map<string, Printer>()

function createPrinter(tag: string, owner: ServerInstance): Printer {
  const rule = tagRuleOf(tag, owner)
  const isPlain =
    !rule.isVoid &&
    !rule.isField &&
    !rule.isCustom &&
    rule.name !== 'option' &&
    rule.name !== 'noscript' &&
    !dropsNewline(rule, IN_HTML) &&
    placeInside(rule, NO_PROPS, undefined, IN_HTML) === IN_HTML
  return remember(printers, tag, {
    rule,
    opening: flat(`<${tag}`),
    closing: flat(`</${tag}>`),
    isPlain,
  })
}

/** The HTML of an element. */
export function printElement(
  node: ElementNode,
  owner: ServerInstance,
  around: Place,
  print: Print,
): string {
  const printer = printers.get(node.tag) ?? createPrinter(node.tag, owner)
  if (around.namespace !== 'html') return printAnyElement(node, owner, around, print)
  if (!printer.isPlain)
    return (
      (printer.rule.isCustom && printCustom(node, owner, around, print)) ||
      printAnyElement(node, owner, around, print)
    )
  const open = printStartTag(printer.opening, printer.rule, node.props, undefined, owner)
  return open + print(node.content, owner, around) + printer.closing
}

function printCustom(
  node: ElementNode,
  owner: ServerInstance,
  place: Place,
  print: Print,
): string | undefined {
  return owner.host.printCustom?.(node, {
    owner,
    print: (child) => print(child, owner, place),
    around(props, attributes, html) {
      let opening = '<' + node.tag
      for (const [name, text] of Object.entries(attributes))
        opening += ` ${ruleOf(name, owner).name}="${escapeAttribute(text)}"`
      return `${printStartTag(opening, tagRuleOf(node.tag, owner), props, undefined, owner)}${html}</${node.tag}>`
    },
  })
}

/** As `printElement`, with no short cut. `printed` is the HTML of its content, if that has been printed already. */
export function printAnyElement(
  node: ElementNode,
  owner: ServerInstance,
  around: Place,
  print: Print,
  printed?: string,
): string {
  const { props, content } = node
  const tag = tagRuleOf(node.tag, owner)
  const start = tag.isField ? fieldStart(tag, props) : undefined
  let open = printStartTag('<' + node.tag, tag, props, start, owner)
  if (tag.isVoid) {
    checkVoid(tag, content, owner)
    return around.namespace === 'html' ? open : open.slice(0, -1) + ' />'
  }

  const inside = placeInside(tag, props, start, around)
  let html =
    tag.name === 'textarea' && start!.value !== undefined
      ? escapeText(start!.value as string)
      : (printed ?? print(contentOf(node, tag), owner, inside))
  if (inside.isRawText && !around.isRawText)
    // Around an embedded tree the parser may not be in HTML.
    html =
      tag.name === 'script' &&
      owner.host.isEmbedded &&
      (content as AnyNode | undefined)?.kind !== 'raw'
        ? escapeScriptAnywhere(html, props.type, owner)
        : escapeRawText(tag.name as 'script' | 'style', html)
  else if (dropsNewline(tag, around) && html[0] === '\n') html = '\n' + html
  else if (tag.name === 'option' && around.select?.value !== undefined) {
    const selected = isSelected(props, html, around.select.value)
    open = printStartTag('<' + node.tag, tag, { ...props, selected }, undefined, owner)
  }
  return open + html + '</' + node.tag + '>'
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
