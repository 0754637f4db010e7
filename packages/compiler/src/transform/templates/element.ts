// Reads an element as a template. What a tag or a prop means is asked of core's own rules.

import ts from 'typescript'
import { hasLastingEvents, isPickyAbout, reactPropsFor, reactSpelling } from 'vdtree-renderer'
import {
  attributeValue,
  isPlainTag,
  listenerOf,
  needsProperty,
  ruleOf,
  tagRuleOf,
  withSourceLast,
  type PropRule,
} from 'vdtree-rules'
import {
  attributeValueOf,
  childrenOf,
  elementName,
  hasSpreadChild,
  isFixed,
  isJsx,
  keyOf,
  openingOf,
  type Tagged,
  type Value,
} from './source'

export interface Attribute {
  rule: PropRule
  value: Value
  /** Its text, if that is known now. */
  text?: string | true
  /** React's name for it, or `false` if React cannot be left to write it. */
  react: string | false
  event?: { type: string; capture?: boolean }
  /** With these, `value` is only what a template literal has between them. */
  ends?: [string, string]
}

export interface Element {
  tag: string
  attributes: Attribute[]
  /** The order in which a browser must get them, if it is another. */
  order: number[] | undefined
  /** Texts, holes and elements. */
  children: (string | { hole: Value } | Element)[]
}

/** Why some JSX stays an ordinary call. */
export class Obstacle {
  constructor(
    readonly node: ts.Node,
    readonly reason: string,
  ) {}
}

export const NOBODY = { name: '', parent: undefined }

/** What a rule says, or `undefined` if it refuses. The run time then refuses too, and names the component. */
export function ask<T>(rule: () => T): T | undefined {
  try {
    return rule()
  } catch {
    return undefined
  }
}

function isSurelyBoolean(value: Value): boolean {
  if (isFixed(value)) return typeof value.fixed === 'boolean'
  if (ts.isPrefixUnaryExpression(value)) return value.operator === ts.SyntaxKind.ExclamationToken
  return ts.isBinaryExpression(value) && /^([=!]==?|[<>]=?)$/.test(value.operatorToken.getText())
}

/** Whether React gets an attribute right, whatever its value turns out to be. A style and a URL are seen to at run time. */
function suitsReact({ name, kind }: PropRule, value: Value, text: Attribute['text']): boolean {
  if (isPickyAbout(name)) return Number(text) >= 1
  if (kind === 'boolean' && text) return text === true
  if (name === 'hidden') return isSurelyBoolean(value)
  // A consumer's action may be a function.
  return !!text || !/^(form)?action$/.test(name)
}

export function readAttribute(node: ts.JsxAttribute): Attribute | Obstacle {
  const prop = node.name.getText()
  const rule = ask(() => ruleOf(prop, NOBODY))
  if (!rule) return new Obstacle(node, `${prop} is not a valid attribute name`)
  const value = attributeValueOf(node)
  if (rule.kind === 'event') {
    const { type, capture } = listenerOf(prop, () => {})!
    return { rule, value, event: { type, capture }, react: reactPropsFor(type)?.[0] ?? false }
  }
  const [react, react18] = [false, true].map((is18) =>
    reactSpelling(rule.name, is18, (other) => ruleOf(other, NOBODY).name),
  )
  const isPlain =
    !/^(reserved|property|markup)$/.test(rule.kind) &&
    !/^(is|nonce|contenteditable|suppresshydrationwarning)$/.test(rule.name) &&
    !needsProperty(rule) &&
    !rule.namespace &&
    react === react18
  if (!isPlain) return new Obstacle(node, `${prop} is more than an attribute`)
  // A style goes through the CSSOM, and so is written to each element. So is a URL that React would drop.
  const known =
    isFixed(value) && rule.kind !== 'style' ? attributeValue(rule, value.fixed, NOBODY) : null
  const text = known === null || (known === '' && rule.kind === 'url') ? undefined : known
  return { rule, value, text, react: suitsReact(rule, value, text) && react! }
}

/** Splits a template literal with one substitution, so that a server escapes and checks its fixed text only once. */
function withEnds(attribute: Attribute): Attribute {
  const { rule, value } = attribute
  if (isFixed(value) || !ts.isTemplateExpression(value)) return attribute
  const [span, another] = value.templateSpans
  const [start, end] = [value.head.text, span!.literal.text]
  // Nothing that follows such a start can make a URL run a script. `values` is a list of URLs.
  const isAsGiven =
    rule.kind === 'url'
      ? /^[^\0- j]/i.test(start) && rule.name !== 'values'
      : /^(text|class|enumerated)$/.test(rule.kind) && start + end
  return isAsGiven && !another
    ? { ...attribute, value: span!.expression, ends: [start, end] }
    : attribute
}

function readRef(node: ts.JsxAttribute): Attribute {
  return { rule: ruleOf('ref', NOBODY), value: attributeValueOf(node), react: false }
}

function orderFor(tag: string, attributes: Attribute[]): number[] | undefined {
  const indexes = Object.fromEntries(attributes.map(({ rule }, index) => [rule.prop, index]))
  const order = Object.values(tag === 'img' ? withSourceLast(indexes) : indexes).filter(
    (index) => index !== undefined,
  ) as number[]
  return order.some((index, at) => index !== at) ? order : undefined
}

const isRef = ({ rule }: Attribute): boolean => rule.prop === 'ref'

function readChild(child: Value, isOnTop: boolean): Element['children'][number] {
  if (isFixed(child))
    return typeof child.fixed === 'string' && child.fixed ? child.fixed : { hole: child }
  const isElement = isJsx(child) && !ts.isJsxFragment(child) && elementName(child) && !keyOf(child)
  const inner = isElement && readElement(child, isOnTop)
  // An element with a ref needs a record of its own, and so starts a template.
  return inner && !(inner instanceof Obstacle) && !inner.attributes.some(isRef)
    ? inner
    : { hole: child }
}

/** `isOnTop` of another built library, whose run time may be older than templates with a ref, a dialog or `ends`. */
export function readElement(node: Tagged, isOnTop: boolean): Element | Obstacle {
  const tag = elementName(node)!
  const rule = ask(() => tagRuleOf(tag, NOBODY))
  if (!rule) return new Obstacle(node, 'its name is not valid')
  if (rule.isField) return new Obstacle(node, 'it is a field')
  if (rule.isCustom) return new Obstacle(node, 'it is a custom element')
  const isDialog = tag === 'dialog' && !isOnTop
  if (!(isPlainTag(rule) || isDialog) || (tag !== rule.name && /^(svg|img)$/.test(rule.name)))
    return new Obstacle(node, 'browsers or hosts treat this element in a way of their own')
  if (hasSpreadChild(node)) return new Obstacle(node, 'its children are spread')

  const attributes: Attribute[] = []
  const meanings = new Set<string>()
  for (const written of openingOf(node).attributes.properties) {
    if (ts.isJsxSpreadAttribute(written)) return new Obstacle(written, 'props are spread on it')
    const prop = written.name.getText()
    const read = prop === 'ref' && !isOnTop ? readRef : readAttribute
    const attribute = prop === 'key' ? undefined : read(written)
    if (attribute instanceof Obstacle) return attribute
    // Options given at run time can make a listener for either phase.
    const meaning = attribute?.event
      ? `the event ${attribute.event.type}`
      : (attribute?.rule.name ?? 'key')
    if (meanings.size === meanings.add(meaning).size)
      return new Obstacle(written, `two of its props stand for ${meaning}`)
    if (attribute) attributes.push(isOnTop ? attribute : withEnds(attribute))
  }
  if (
    attributes.some(({ event }) => event && (!isDialog || event.type === 'toggle')) &&
    hasLastingEvents(rule.name, { popover: meanings.has('popover') })
  )
    return new Obstacle(node, 'its events may come before hydration')
  const children = childrenOf(node)
  if (rule.isVoid && children.length) return new Obstacle(node, 'it cannot have children')
  return {
    tag,
    attributes,
    order: orderFor(tag, attributes),
    children: children.map((child) => readChild(child, isOnTop)),
  }
}
