import { describe, development, warn, type Owner } from '../errors'
import { remember } from './cache'
import { dashed } from './names'

/** The properties in which a bare number is not a length. */
const UNITLESS =
  /^(-\w+-)?(animation(-iteration-count)?|aspect-ratio|.*-(slice|level|lines|line-count|settings|order)|border-image-(outset|width)|counter-.*|cursor|float-defer|hyphenate-limit-chars|rotate|text-combine-upright|voice-(balance|family)|box-(flex|ordinal).*|column(-count|-span|s)|flex(-grow|-shrink)?|font-(size-adjust|weight)|grid-(area|(row|column)(-start|-end)?)|initial-letter|line-(clamp|height)|math-depth|.*opacity|order|orphans|scale|shape-image-threshold|stroke-(dash(array|offset)|miterlimit|width)|tab-size|widows|z-index|zoom)$|^--/

interface Property {
  name: string
  unit: string
}

const properties = new Map<string, Property | null>()

function propertyOf(key: string): Property | null {
  let property = properties.get(key)
  if (property === undefined) {
    const name = key.startsWith('--')
      ? key
      : dashed(key)
          .replace(/^(ms|moz|webkit)-/, '-$&')
          .replace(/^css-/, '')
    property = /^[\w\x80-\uffff-]+$/.test(name)
      ? { name, unit: UNITLESS.test(name) ? '' : 'px' }
      : null
    remember(properties, key, property)
  }
  return property
}

/** Whether a value stays inside its declaration: it closes all that it opens, and ends nothing. */
function isContained(value: string): boolean {
  if (!/[;{}()[\]"'\\]|\/\*/.test(value)) return true
  const outsideStrings = value.replace(
    /"([^"\\\n\r\f]|\\[^\n\r\f])*"|'([^'\\\n\r\f]|\\[^\n\r\f])*'/g,
    '\0',
  )
  // In an unquoted url() CSS sees neither strings nor brackets, so it would end sooner than this scan thinks.
  if (
    /[{}"'\\]|\/\*|url\([ \t\n\r\f]*(\(|[^ \t\n\r\f\0)][^)]*[\0(])/i.test(outsideStrings) ||
    value.includes('\0')
  )
    return false
  const closers: string[] = []
  for (const character of outsideStrings) {
    if (character === '(') closers.push(')')
    else if (character === '[') closers.push(']')
    else if (
      character === ';' ? !closers.length : /[)\]]/.test(character) && closers.pop() !== character
    )
      return false
  }
  return !closers.length
}

/** The text of a style object's member. It is empty if there is none, or none that is safe. */
function valueText(key: string, value: unknown, property: Property | null, owner: Owner): string {
  if (value == null || value === '' || typeof value === 'boolean') return ''
  const text = typeof value === 'number' ? `${value}${property?.unit}` : `${value}`
  if (property && isContained(text)) return text
  if (development && process.env.NODE_ENV !== 'production') {
    warn(
      `the style ${describe(key)}: ${describe(text)} was dropped`,
      owner,
      'It would not stay one declaration.',
    )
  }
  return ''
}

/** The declarations of a style object, as dashed names and text values. Unsafe ones are left out. */
export function styleDeclarations(style: object, owner: Owner): [name: string, value: string][] {
  const declarations: [string, string][] = []
  for (const key in style) {
    const property = propertyOf(key)
    const text = valueText(key, style[key as keyof object], property, owner)
    if (text) declarations.push([property!.name, text])
  }
  return declarations
}

/** A style as the text of an attribute. */
export function styleText(style: unknown, owner: Owner): string {
  if (typeof style !== 'object') return typeof style === 'string' ? style : ''
  let all = ''
  for (const key in style) {
    const property = propertyOf(key)
    const text = valueText(key, style[key as keyof object], property, owner)
    if (text) all += property!.name + ': ' + text + ';'
  }
  return all
}
