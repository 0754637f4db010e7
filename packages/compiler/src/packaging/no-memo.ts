// React Compiler reaches a linked package, and would take its components and hooks for React's.

import MagicString from 'magic-string'
import ts from 'typescript'
import { walk } from '../syntax'

const DIRECTIVE = "'use no memo';"

function callsHook(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false
  const callee = ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node.expression
  return ts.isIdentifier(callee) && /^use[A-Z\d]/.test(callee.text)
}

/**
 * A bundled module, with the directive in each function that calls a hook. At the top of the module it would
 * make Vite warn in every app. It goes at the ends of lines where it can, which keeps the source map true.
 */
export function withoutMemo(text: string): string {
  if (!/\buse[A-Z\d]/.test(text)) return text
  const bodies = new Set<ts.Node>()
  walk(ts.createSourceFile('', text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS), (node) => {
    const caller =
      callsHook(node) &&
      (ts.findAncestor(node, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined)
    if (caller && caller.body) bodies.add(caller.body)
  })
  const result = new MagicString(text)
  for (const body of bodies)
    if (ts.isBlock(body)) result.appendLeft(body.getStart() + 1, DIRECTIVE)
    else result.appendLeft(body.getStart(), `{${DIRECTIVE}return `).prependRight(body.end, '}')
  return result.toString()
}
