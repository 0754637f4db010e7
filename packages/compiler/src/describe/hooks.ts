import ts from 'typescript'
import type { Library } from '../read/program'
import { walk } from '../common/syntax'
import { symbolAt } from './origin'

/** Whether a declaration leads to a hook: vdtree's, or another package's. A name like `useStyles` proves nothing. */
export function reachesHook(
  declaration: ts.Node,
  library: Library,
  seen = new Set<ts.Node>(),
): boolean {
  const whole = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : ts.isBinaryExpression(declaration.parent)
      ? declaration.parent
      : declaration
  if (ts.isSourceFile(whole) || seen.size === seen.add(whole).size) return false
  let isFound = false
  walk(whole, (node) => {
    const symbol = !isFound && ts.isIdentifier(node) ? symbolAt(node, library.checker) : undefined
    const at = symbol?.declarations?.findLast((at) => !ts.isTypeElement(at))
    if (!symbol?.valueDeclaration || !at) return
    isFound = library.modules.has(at.getSourceFile())
      ? reachesHook(at, library, seen)
      : /^use[A-Z]/.test(symbol.name)
  })
  return isFound
}
