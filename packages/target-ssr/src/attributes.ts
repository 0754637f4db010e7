import {
  attributeValue,
  checkHandler,
  development,
  isFieldProp,
  isObjectProperty,
  isOverridden,
  remember,
  ruleOf,
} from 'vdtree/target'
import type { FieldStart, Instance, PropRule, Props, TagRule } from 'vdtree/target'
import { escapeAttribute } from './escape'

/** A prop's rule, with the text that is printed for it. */
interface Printer {
  readonly rule: PropRule
  /** ` name="` */
  readonly opening: string
  /** `" name="`, which also closes the value before it. */
  readonly chained: string
  /** A string is printed as it is, once escaped. */
  readonly isVerbatim: boolean
}

const printers = new Map<string, Printer>()

function createPrinter(prop: string, owner: Instance): Printer {
  const rule = ruleOf(prop, owner)
  const isVerbatim = !rule.ofField && isVerbatimKind(rule.kind)
  return remember(printers, prop, {
    rule,
    opening: flat(` ${rule.name}="`),
    chained: flat(`" ${rule.name}="`),
    isVerbatim,
  })
}

/**
 * A copy in one piece, with one byte for each character if they all fit. `+` leaves a tree of pieces, to be
 * walked again on each use, and so does `join` for a list with one piece that is not empty.
 */
export const flat = (text: string): string => text.split('').join('')

/** Whether a string that is not empty is printed as it is, once escaped. */
export const isVerbatimKind = (kind: string): boolean => /^(text|class|enumerated|bare)$/.test(kind)

/**
 * Completes the start tag that `opening`, such as `<p`, begins. `start` is given for a field.
 * Each join costs an allocation and a step when the string is flattened, so a value's closing
 * quote is left for the next piece to bring.
 */
export function printStartTag(
  opening: string,
  tag: TagRule,
  props: Props,
  start: FieldStart | undefined,
  owner: Instance,
): string {
  let html = opening
  let isInValue = false
  for (const prop in props) {
    if (prop === 'children') continue
    const value = props[prop]
    if (value == null) continue
    const printer = printers.get(prop) ?? createPrinter(prop, owner)
    const { rule } = printer
    if (isOverridden(rule, props)) continue
    let text: string | true | null
    if (printer.isVerbatim && typeof value === 'string' && value) text = value
    else if (start && isFieldProp(tag, rule, value)) {
      html += (isInValue ? '"' : '') + printFieldState(tag, prop, props, start)
      isInValue = false
      continue
    } else text = otherValue(tag, rule, value, owner)

    if (text === null) continue
    if (text === true) html += (isInValue ? '" ' : ' ') + rule.name
    else html = html + (isInValue ? printer.chained : printer.opening) + escapeAttribute('' + text)
    isInValue = text !== true
  }
  return html + (isInValue ? '">' : '>')
}

function otherValue(
  tag: TagRule,
  rule: PropRule,
  value: unknown,
  owner: Instance,
): string | true | null {
  if (development && process.env.NODE_ENV !== 'production' && rule.kind === 'event')
    checkHandler(rule, value, owner)
  // A custom element gets an object as a property, which HTML cannot hold.
  return tag.isCustom && isObjectProperty(rule, value) ? null : attributeValue(rule, value, owner)
}

function printFieldState(tag: TagRule, prop: string, props: Props, start: FieldStart): string {
  if (tag.name === 'details') return start.open ? ' open' : ''
  if (tag.name !== 'input') return ''
  if (prop === (props.checked != null ? 'checked' : 'defaultChecked'))
    return start.checked ? ' checked' : ''
  if (prop !== (props.value != null ? 'value' : 'defaultValue') || start.value === undefined)
    return ''
  return ` value="${escapeAttribute(start.value as string)}"`
}
