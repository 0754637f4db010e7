// Where a component looks inside its children. The value is followed through variables, arrays, helpers and inner components.

import ts from 'typescript'
import { walk } from '../common/syntax'
import type { Library } from '../read/program'
import { calledIn, isWrapper, originsOf, symbolAt } from './origin'
import { readUsage } from './usage'

/** Whether a parent's value may be that of this child. */
function yields(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node
  if (!ts.isBinaryExpression(parent)) return isWrapper(parent)
  const operator = parent.operatorToken.getText()
  return operator === '??' || operator === '||' || (operator === '&&' && parent.right === node)
}

class Follower {
  readonly found = new Set<ts.Node>()
  private readonly seen = [new Set<ts.Node>(), new Set<ts.Node>()]

  constructor(private readonly library: Library) {}

  /** The value of `node` is the children or, with `isInArray`, an array that holds them as one item. */
  follow(node: ts.Node, isInArray: boolean): void {
    const seen = this.seen[+isInArray]!
    if (seen.size === seen.add(node).size) return
    const { parent } = node
    if (yields(parent, node)) this.follow(parent, isInArray)
    else if (ts.isArrayLiteralExpression(parent)) this.follow(parent, true)
    else if (ts.isVariableDeclaration(parent)) this.binding(parent.name, node, isInArray)
    else if (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === '=') {
      if (parent.right === node) this.binding(parent.left, node, isInArray)
    } else if (ts.isCallExpression(parent)) this.argument(parent, node, isInArray)
    else if (ts.isJsxExpression(parent)) this.inJsx(parent.parent)
    else if (!isInArray) {
      const isRead =
        ts.isPropertyAccessExpression(parent) ||
        (ts.isElementAccessExpression(parent) && parent.expression === node) ||
        ts.isForOfStatement(parent) ||
        ts.isSpreadElement(parent)
      // Spread among a component's children, they are passed on as they are.
      if (isRead && !this.isPassedOn(parent)) this.found.add(node)
    } else if (ts.isSpreadElement(parent)) this.follow(parent.parent, true)
    else if (ts.isPropertyAccessExpression(parent)) {
      if (/^flat(Map)?$/.test(parent.name.text)) this.found.add(node)
      else if (/^(filter|slice|concat|(toR|r)everse\w*)$/.test(parent.name.text))
        this.follow(parent.parent, true)
    }
  }

  private isPassedOn(spread: ts.Node): boolean {
    if (!ts.isSpreadElement(spread)) return false
    const { parent } = spread
    return (
      !!calledIn(parent) ||
      (ts.isArrayLiteralExpression(parent) && ts.isJsxExpression(parent.parent))
    )
  }

  private binding(name: ts.Node, value: ts.Node, isInArray: boolean): void {
    if (!ts.isIdentifier(name)) {
      if (!isInArray && /BindingPattern/.test(ts.SyntaxKind[name.kind])) this.found.add(value)
      return
    }
    const { checker } = this.library
    const symbol = symbolAt(name, checker)
    const scope = ts.findAncestor(symbol?.valueDeclaration, ts.isFunctionLike)
    walk(scope ?? name.getSourceFile(), (use) => {
      const isCandidate = use !== name && ts.isIdentifier(use) && use.text === name.text
      if (
        isCandidate &&
        use.parent !== symbol?.valueDeclaration &&
        symbolAt(use, checker) === symbol
      )
        this.follow(use, isInArray)
    })
  }

  private argument(call: ts.CallExpression, node: ts.Node, isInArray: boolean): void {
    const at = call.arguments.indexOf(node as ts.Expression)
    if (at < 0 || calledIn(call)) return
    const { checker } = this.library
    const callee = originsOf(call.expression, this.library).at(-1)
    if (callee && ts.isFunctionLike(callee)) {
      const parameter = callee.parameters[Math.min(at, callee.parameters.length - 1)]
      if (parameter) this.binding(parameter.name, node, isInArray || !!parameter.dotDotDotToken)
    } else if (!isInArray && checker.isArrayLikeType(checker.getTypeAtLocation(call)))
      // As `Array.from`, `concat` and a package's `castArray` do.
      this.found.add(node)
  }

  private inJsx(holder: ts.Node): void {
    const isProp = ts.isJsxAttribute(holder) && holder.name.getText() === 'children'
    const opening = isProp ? holder.parent.parent : ts.isJsxElement(holder) && holder.openingElement
    if (!opening || /^[a-z][\w-]*$/.test(opening.tagName.getText())) return
    const inner = originsOf(opening.tagName, this.library).at(-1)
    for (const use of readUsage(inner, this.library).children) this.follow(use, false)
  }
}

/** The expressions at which the children, given by their `uses`, are taken for a list or a node. */
export function inspectionsOf(uses: ts.Node[], library: Library): ts.Node[] {
  const follower = new Follower(library)
  for (const use of uses) follower.follow(use, false)
  return [...follower.found]
}
