// Which modules do something by being loaded, so that a consumer's bundler must keep them.

import { relative } from 'node:path'
import picomatch from 'picomatch'
import ts from 'typescript'
import { bare, walk } from '../common/syntax'
import type { Names } from '../read/names'

/** What `sideEffects` in a file's `package.json` says of it, if that has the field. */
export function declaredEffect(path: string, names: Names): boolean | undefined {
  const [folder = '', { sideEffects } = {}] = names.packageAt(path) ?? []
  if (sideEffects === undefined || typeof sideEffects === 'boolean') return sideEffects
  const globs = [sideEffects]
    .flat()
    .filter((glob): glob is string => typeof glob === 'string' && !!glob)
    .map((glob) => (glob.includes('/') ? glob.replace(/^\.\//, '') : `**/${glob}`))
  return picomatch.isMatch(relative(folder, path).replaceAll('\\', '/'), globs, { dot: true })
}

/** The specifiers that a module imports for their effects alone. */
export function bareImportsOf({ statements }: ts.SourceFile): string[] {
  return statements
    .filter(ts.isImportDeclaration)
    .filter(({ importClause }) => !importClause)
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text)
}

function declaredIn({ statements }: ts.SourceFile): Set<string> {
  const names = new Set<string>()
  const add = (name: ts.Node | undefined): void =>
    name && walk(name, (node) => ts.isIdentifier(node) && names.add(node.text))
  for (const node of statements)
    if (ts.isVariableStatement(node))
      for (const { name } of node.declarationList.declarations) add(name)
    else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) add(node.name)
  return names
}

/** The variable that an expression only changes: `Tabs` in `Tabs.List = List` and in `Object.assign(Tabs, parts)`. */
export function subjectOf(given: ts.Expression): string | undefined {
  const node = bare(given)
  if (ts.isIdentifier(node)) return node.text
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return subjectOf(node.expression)
  if (ts.isBinaryExpression(node))
    return /^(=|\|\||\|\|=|\?\?=)$/.test(node.operatorToken.getText()) &&
      !ts.isCallExpression(node.right)
      ? subjectOf(node.left)
      : node.operatorToken.kind === ts.SyntaxKind.EqualsToken
        ? subjectOf(node.left)
        : undefined
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined
  // A namespace compiles to a function that is called at once, and a decorator to a helper.
  const callee = bare(node.expression)
  const isHelper = ts.isFunctionLike(callee) || /^(Object\.|__)/.test(callee.getText())
  return isHelper ? subjectOf(node.arguments[0]) : undefined
}

/** Whether a module has a statement that does more than declare and complete its own values. */
export function hasEffect(file: ts.SourceFile): boolean {
  const own = declaredIn(file)
  function acts(node: ts.Statement | undefined): boolean {
    if (!node || ts.isEmptyStatement(node) || ts.isVariableStatement(node)) return false
    if (ts.isDeclarationStatement(node)) return false
    if (ts.isIfStatement(node)) return acts(node.thenStatement) || acts(node.elseStatement)
    if (ts.isBlock(node)) return node.statements.some(acts)
    if (!ts.isExpressionStatement(node)) return true
    return !ts.isStringLiteral(node.expression) && !own.has(subjectOf(node.expression) ?? '')
  }
  return file.statements.some(acts)
}
