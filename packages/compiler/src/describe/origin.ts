// Following a value back to where it was written.

import ts from 'typescript'
import type { Library } from '../read/program'
import { vdtreeCall, vdtreeImports } from '../common/syntax'

export function resolved(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

export function symbolAt(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  return symbol && resolved(symbol, checker)
}

/** The function of vdtree's that a node calls, if it calls one. */
export function calledIn(node: ts.Node): string | undefined {
  return ts.isCallExpression(node)
    ? vdtreeCall(node, vdtreeImports(node.getSourceFile()))
    : undefined
}

/** Whether a node only says something about the type of the expression inside it. */
export function isWrapper(node: ts.Node): node is ts.AsExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  )
}

function stepBack(node: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  if (isWrapper(node) || ts.isExportAssignment(node)) return node.expression
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isPropertyDeclaration(node)
  )
    return node.initializer
  if (ts.isShorthandPropertyAssignment(node)) return node.name
  if (ts.isBinaryExpression(node)) return node.right
  if (ts.isCallExpression(node)) {
    const isSame =
      calledIn(node) === 'memo' || /^Object\.(assign|freeze)$/.test(node.expression.getText())
    return isSame ? node.arguments[0] : undefined
  }
  // `Tabs.List = List` declares its left side.
  if (
    ts.isPropertyAccessExpression(node) &&
    ts.isBinaryExpression(node.parent) &&
    node.parent.left === node
  )
    return node.parent
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
  return isName ? symbolAt(node, checker)?.valueDeclaration : undefined
}

/** A declaration, and each step from it to the function, class or call that it stands for. */
export function originsOf(node: ts.Node, { checker, modules }: Library): ts.Node[] {
  const chain: ts.Node[] = []
  for (
    let at: ts.Node | undefined = node;
    at && !chain.includes(at) && modules.has(at.getSourceFile());
    at = stepBack(at, checker)
  )
    chain.push(at)
  return chain
}

function commentOf(node: ts.Node): ts.JSDoc | undefined {
  // An expression has the comment of the declaration around it, which is a step of its own.
  if (ts.isExpression(node) && !ts.isPropertyAccessExpression(node)) return undefined
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)
}

/** The first doc comment among some declarations, whole and with its line break, or else nothing. */
export function docOf(nodes: readonly ts.Node[]): string {
  const text = nodes.map(commentOf).find(Boolean)?.getText()
  return text ? `${text.replace(/\r?\n[ \t]*/g, '\n ')}\n` : ''
}

/** The text after each `@tag` in the doc comments of some declarations. The first one wins. */
export function tagsOf(nodes: readonly ts.Node[]): Map<string, string> {
  const tags = nodes.toReversed().flatMap((node) => commentOf(node)?.tags ?? [])
  return new Map(
    tags.map(({ tagName, comment }) => [
      tagName.text,
      ts.getTextOfJSDocComment(comment)?.trim() ?? '',
    ]),
  )
}
