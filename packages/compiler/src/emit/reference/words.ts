// Types, defaults and doc comments as text for a reader.

import ts from 'typescript'
import type { ComponentExport, Prop } from '../../describe/model'
import { bare } from '../../common/syntax'

export interface Words {
  description?: string
  deprecated?: string | boolean
}

/** The text after a tag in a doc comment, or with no tag the text ahead of them all. */
function sectionOf(doc: string, tag?: string): string | undefined {
  const [head, ...sections] = doc
    .replace(/^\/\*\*|\*\/\s*$/g, '')
    .replace(/^ ?\* ?/gm, '')
    .split(/(?:^|\s)@(?=[a-z]+(?:\s|$))/)
  const text = tag ? sections.find((one) => one.split(/\s/, 1)[0] === tag)?.slice(tag.length) : head
  return text?.trim().replace(/\{@link ([^}]+)\}/g, '`$1`')
}

export function wordsOf(doc: string): Words {
  const deprecated = sectionOf(doc, 'deprecated')
  return { description: sectionOf(doc) || undefined, deprecated: deprecated === '' || deprecated }
}

function textOfMember(type: ts.Type, checker: ts.TypeChecker): string {
  if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value)
  return checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
  )
}

/** A union is spelt out, since its name would tell a reader nothing. */
export function textOfUnion(members: readonly ts.Type[], checker: ts.TypeChecker): string {
  const texts = members.map((type) => {
    const text = textOfMember(type, checker)
    return members.length > 1 && type.getCallSignatures().length && text.includes('=>')
      ? `(${text})`
      : text
  })
  return [...new Set(texts)].join(' | ').replace('false | true', 'boolean') || 'unknown'
}

export function textOfProp({ kind, values }: Prop, checker: ts.TypeChecker): string {
  return kind === 'content' ? 'string | Node' : textOfUnion(values, checker)
}

/** The type of the event for a callback or a bound prop. */
export function textOfEvent(prop: Prop, checker: ts.TypeChecker): string {
  if (prop.kind === 'bound') return `CustomEvent<${textOfProp(prop, checker)}>`
  const parameters = prop.values.flatMap((type) => type.getCallSignatures())[0]?.parameters
  const texts = parameters?.map((symbol) =>
    textOfMember(checker.getTypeOfSymbol(symbol), checker),
  ) ?? ['unknown']
  return `CustomEvent<${texts.length > 1 ? `[${texts.join(', ')}]` : (texts[0] ?? 'null')}>`
}

export function defaultOf(
  prop: Prop,
  item: ComponentExport,
  checker: ts.TypeChecker,
): string | undefined {
  const holder = item.type?.getProperty('defaultProps')
  const given = holder && checker.getTypeOfSymbol(holder).getProperty(prop.name)?.valueDeclaration
  const value =
    given && ts.isPropertyAssignment(given)
      ? given.initializer
      : item.component.usage.defaults.get(prop.name)
  const type = value && checker.getTypeAtLocation(bare(value))
  return (
    sectionOf(prop.doc, 'default') ??
    sectionOf(prop.doc, 'defaultValue') ??
    (type?.isLiteral() ? textOfMember(type, checker) : value && bare(value).getText())
  )
}
