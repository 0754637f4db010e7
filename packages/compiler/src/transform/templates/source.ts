// JSX as it is written: its text, its attributes and its children.

import ts from 'typescript'
import { withLineFeeds } from '../../common/syntax'

export type Tagged = ts.JsxElement | ts.JsxSelfClosingElement
export type Jsx = Tagged | ts.JsxFragment

export function isJsx(node: ts.Node): node is Jsx {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)
}

/** A value that is known now, or the expression that gives it. */
export type Value = { fixed: string | number | boolean } | ts.Expression

export const isFixed = (value: Value): value is Extract<Value, { fixed: unknown }> =>
  'fixed' in value

export const openingOf = (node: Tagged): ts.JsxOpeningLikeElement =>
  ts.isJsxElement(node) ? node.openingElement : node

/** An element's name, or `undefined` if the tag is an expression. */
export function elementName(node: Tagged): string | undefined {
  const { tagName } = openingOf(node)
  const name = tagName.getText()
  return ts.isJsxNamespacedName(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(name))
    ? name
    : undefined
}

const entities = new Map<string, string>()

/** TypeScript keeps its table of entities to itself, so it is asked to compile each one. */
function decoded(text: string): string {
  return text.replace(/&(#\d+|#x[\da-fA-F]+|\w+);/g, (entity) => {
    if (!entities.has(entity)) {
      const compilerOptions = { jsx: ts.JsxEmit.React, target: ts.ScriptTarget.ESNext }
      const code = ts.transpileModule(`<a b="${entity}"/>`, {
        fileName: 'a.tsx',
        compilerOptions,
      }).outputText
      const scanner = ts.createScanner(
        ts.ScriptTarget.ESNext,
        true,
        undefined,
        code,
        undefined,
        code.indexOf('b: ') + 3,
      )
      scanner.scan()
      entities.set(entity, scanner.getTokenValue())
    }
    return entities.get(entity)!
  })
}

function trimmed(line: string, atStart: boolean, atEnd: boolean): string {
  let [start, end] = [0, line.length]
  while (atStart && start < end && ts.isWhiteSpaceSingleLine(line.charCodeAt(start))) start++
  while (atEnd && start < end && ts.isWhiteSpaceSingleLine(line.charCodeAt(end - 1))) end--
  return line.slice(start, end)
}

/** JSX drops the space around a line break, and joins the lines with one. */
function textOf({ text }: ts.JsxText): string {
  const lines = text.split(/[\n\r\u2028\u2029]/)
  return lines
    .map((line, index) => decoded(trimmed(line, index > 0, index < lines.length - 1)))
    .filter(Boolean)
    .join(' ')
}

export function valueOf(expression: ts.Expression): Value {
  if (ts.isStringLiteralLike(expression)) return { fixed: expression.text }
  if (ts.isNumericLiteral(expression) && isFinite(+expression.text))
    return { fixed: +expression.text }
  if (expression.kind === ts.SyntaxKind.TrueKeyword) return { fixed: true }
  return expression.kind === ts.SyntaxKind.FalseKeyword ? { fixed: false } : expression
}

export function attributeValueOf({ initializer }: ts.JsxAttribute): Value {
  if (!initializer) return { fixed: true }
  if (ts.isStringLiteral(initializer)) return { fixed: decoded(withLineFeeds(initializer.text)) }
  if (!ts.isJsxExpression(initializer)) return initializer
  return initializer.expression ? valueOf(initializer.expression) : { fixed: true }
}

export function childrenOf(node: Jsx): Value[] {
  return (ts.isJsxSelfClosingElement(node) ? [] : node.children).flatMap((child): Value[] => {
    if (ts.isJsxText(child)) {
      const fixed = textOf(child)
      return fixed ? [{ fixed }] : []
    }
    if (!ts.isJsxExpression(child)) return [child]
    return child.expression ? [valueOf(child.expression)] : []
  })
}

export function hasSpreadChild(node: Jsx): boolean {
  return (
    !ts.isJsxSelfClosingElement(node) &&
    node.children.some((child) => ts.isJsxExpression(child) && child.dotDotDotToken)
  )
}

export function keyOf(node: Tagged): Value | undefined {
  const key = openingOf(node).attributes.properties.find(
    (attribute) => attribute.name?.getText() === 'key',
  )
  return key && attributeValueOf(key as ts.JsxAttribute)
}
