import ts from 'typescript'

const known = new WeakMap<ts.SourceFile, Map<string, string>>()

/** The local names of a module's imports from vdtree, each with the name that it has there. */
export function vdtreeImports(file: ts.SourceFile): Map<string, string> {
  if (known.has(file)) return known.get(file)!
  const names = new Map<string, string>()
  known.set(file, names)
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const bindings = statement.importClause?.namedBindings
    const from = (statement.moduleSpecifier as ts.StringLiteral).text
    if (from !== 'vdtree' || !bindings || !ts.isNamedImports(bindings)) continue
    for (const { name, propertyName = name } of bindings.elements)
      names.set(name.text, propertyName.text)
  }
  return names
}

/** The function of vdtree's that a node calls, if it calls one. */
export function vdtreeCall(node: ts.Node, imports: Map<string, string>): string | undefined {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression)
    ? imports.get(node.expression.text)
    : undefined
}

/** Visits a node and all that is inside it, outermost first. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node)
  ts.forEachChild(node, (child) => walk(child, visit))
}

/** `as` and brackets change nothing at run time. */
export function bare(node: ts.Expression): ts.Expression {
  return ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isParenthesizedExpression(node)
    ? bare(node.expression)
    : node
}

/** A JSX attribute keeps its line ends as they are, and a file must mean the same with either kind. */
export function withLineFeeds<T extends string | undefined>(text: T): T {
  return text?.replaceAll('\r\n', '\n') as T
}
