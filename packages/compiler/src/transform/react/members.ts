// An element's props in React's terms, where the compiler knows them all.

import ts from 'typescript'
import { declarationsOf, isBeyondReact, reactPropsFor, styleObject } from 'vdtree-renderer'
import { isPlainTag, tagRuleOf } from 'vdtree-rules'
import { NOBODY, Obstacle, readAttribute, type Attribute } from '../templates/element'
import { attributeValueOf, childrenOf, isFixed, openingOf, valueOf } from '../templates/source'
import type { Tagged, Value } from '../templates/source'
import { namesOf } from './elements'

/** A helper that takes the whole props, and its further arguments. */
export type Step = [helper: string, ...rest: unknown[]]

/** A prop for React. */
export interface Member {
  /** The name as it was written. */
  prop: string
  name: string
  /** A string is code. */
  value: Value | string
  /** The helper that converts the value, and its further arguments. */
  as?: [helper: string, ...rest: string[]]
  then?: Step
  /** For a handler that is left to `withListeners`. */
  event?: Attribute['event']
}

const CONVERTERS: Record<string, string | undefined> = {
  text: 'asText',
  enumerated: 'asEnumerated',
  url: 'asUrl',
}

/** What the run time's field keeps in step by itself. */
const OF_FIELD = /^(value|checked|defaultValue|defaultChecked|ref)$/

/** An object literal's members, if each is a literal too. */
function fixedObject(node: ts.Expression): object | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined
  const entries = node.properties.flatMap((member) => {
    if (!ts.isPropertyAssignment(member) || ts.isComputedPropertyName(member.name)) return []
    const value = valueOf(member.initializer)
    return isFixed(value) ? [[member.name.text, value.fixed]] : []
  })
  return entries.length === node.properties.length ? Object.fromEntries(entries) : undefined
}

/** The code of React's object for a style, if that is known now and React can be left to write it. */
function fixedStyle(value: Value): string | undefined {
  const style = isFixed(value) ? value.fixed : fixedObject(value)
  const all = declarationsOf(style, NOBODY)
  return all.length && !isBeyondReact(all) ? JSON.stringify(styleObject(all)) : undefined
}

/** With `relaysAll`, React delivers each of the element's events as the DOM does. */
function memberFor(attribute: Attribute, relaysAll: boolean): Member | undefined {
  const { rule, value, react: name, text, event } = attribute
  const { prop, kind } = rule
  if (event && !relaysAll) return { prop, name: prop, value, event }
  if (!name) return undefined
  const member = { prop, name, value }
  if (event) {
    const more = event.capture ? [event.type, true] : [event.type]
    return { ...member, then: ['withHandler', ...reactPropsFor(event.type)!, ...more] }
  }
  // React does not know these as booleans, or not in each version.
  if (kind === 'bare' ? text === true || !text : /^(ismap|webkitdirectory|inert)$/.test(name))
    return undefined
  if (text !== undefined) return { ...member, value: { fixed: text } }
  const style = kind === 'style' && fixedStyle(value)
  if (style) return { ...member, value: style }
  if (kind === 'style') return { ...member, then: ['withStyle'] }
  if (kind === 'class') return { ...member, as: ['asClass'] }
  if (kind === 'boolean') return { ...member, as: ['Boolean'] }
  if (kind === 'url' && name !== 'href') return { ...member, then: ['withSource', name] }
  return { ...member, as: [CONVERTERS[kind]!, rule.name] }
}

const isEachOnce = (names: unknown[]): boolean => new Set(names).size === names.length

/** An element's props, if all of them can be put in React's terms now. A field's state and ref are left out. */
export function membersOf(node: Tagged, tag: string): Member[] | undefined {
  const rule = tagRuleOf(tag, NOBODY)
  const names = namesOf(node)
  const isField = rule.isField && tag !== 'details' && !names.includes('popover')
  const isOrdered =
    tag === 'img' && names.some((name) => /^(loading|srcset|cross|referrer|fetch)/i.test(name))
  if (!(isPlainTag(rule) || isField) || tag !== rule.name || isOrdered) return undefined
  if (names.includes('...') || (rule.isVoid && childrenOf(node).length)) return undefined

  const read = (openingOf(node).attributes.properties as ts.NodeArray<ts.JsxAttribute>)
    .filter((_, at) => names[at] !== 'key' && !(isField && OF_FIELD.test(names[at]!)))
    .map((written) => (written.name.getText() === 'ref' ? written : readAttribute(written)))
  const attributes = read.filter((one) => 'rule' in one)
  if (read.some((one) => one instanceof Obstacle)) return undefined
  if (isField && attributes.some(({ rule }) => rule.ofField)) return undefined
  const events = attributes.filter(({ event }) => event)
  const relaysAll = !isField && events.every(({ react }) => react)
  const members = (read as (Attribute | ts.JsxAttribute)[]).map((one): Member | undefined =>
    'rule' in one
      ? memberFor(one, relaysAll)
      : { prop: 'ref', name: 'ref', value: attributeValueOf(one), then: ['withRef'] },
  )
  const isClear =
    isEachOnce(members.map((member) => member?.name)) &&
    isEachOnce(events.map(({ event }) => event!.type))
  return isClear && members.every(Boolean) ? (members as Member[]) : undefined
}
