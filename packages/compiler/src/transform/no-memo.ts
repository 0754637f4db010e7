// React Compiler reaches a linked package, and would take its components and hooks for React's.

import type MagicString from 'magic-string'
import ts from 'typescript'
import { walk } from '../common/syntax'

const DIRECTIVE = "'use no memo';"

function callsHook(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false
  const callee = ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node.expression
  return ts.isIdentifier(callee) && /^use[A-Z\d]/.test(callee.text)
}

/**
 * Puts the directive in each function of a bundled module that calls a hook. At the top of the module it would
 * make Vite warn in every app. It goes at the ends of lines where it can, which keeps the source map true.
 */
export function withoutMemo(file: ts.SourceFile, text: MagicString): void {
  if (!/\buse[A-Z\d]/.test(file.text)) return
  const bodies = new Set<ts.Node>()
  walk(file, (node) => {
    const caller =
      callsHook(node) &&
      (ts.findAncestor(node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined)
    if (caller && caller.body) bodies.add(caller.body)
  })
  for (const body of bodies)
    if (ts.isBlock(body)) text.appendLeft(body.getStart() + 1, DIRECTIVE)
    else text.appendLeft(body.getStart(), `{${DIRECTIVE}return `).prependRight(body.end, '}')
}
