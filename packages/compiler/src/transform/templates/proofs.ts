// What can be known for sure about a tag or a state. Where nothing can, the code stays as it is.

import ts from 'typescript'
import { bare, vdtreeCall, vdtreeImports, walk } from '../../common/syntax'

function declarationOf(node: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(node)
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  return target?.valueDeclaration
}

/** The name in vdtree of what an identifier stands for, unless something nearer hides the import. */
export function vdtreeName(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const name = ts.isIdentifier(node)
    ? vdtreeImports(node.getSourceFile()).get(node.text)
    : undefined
  return name && checker.getSymbolAtLocation(node)?.declarations?.some(ts.isImportSpecifier)
    ? name
    : undefined
}

/** What a constant holds, and the function of vdtree's that has made it, if one has. */
function constantOf(node: ts.Node, checker: ts.TypeChecker): [ts.Expression?, string?] {
  const declaration = declarationOf(node, checker)
  const isConstant =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
  const value = isConstant && declaration.initializer ? bare(declaration.initializer) : undefined
  return [value, value && vdtreeCall(value, vdtreeImports(value.getSourceFile()))]
}

/** Whether a tag is one of vdtree's components, and so neither an element's name nor a host's component. */
export function isComponentTag(tag: ts.JsxTagNameExpression, checker: ts.TypeChecker): boolean {
  if (/^(Slot|Portal|Suspense|ErrorBoundary|AsChild)$/.test(vdtreeName(tag, checker) ?? ''))
    return true
  if (ts.isPropertyAccessExpression(tag) && /^(Provider|Consumer)$/.test(tag.name.text))
    return constantOf(tag.expression, checker)[1] === 'createContext'
  const declaration = declarationOf(tag, checker)
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false
  if (ts.isFunctionDeclaration(declaration)) return true
  if (ts.isClassDeclaration(declaration)) {
    const base = declaration.heritageClauses?.[0]?.types[0]?.expression
    return !!base && vdtreeName(base, checker) === 'Component'
  }
  const [value, maker] = constantOf(tag, checker)
  return (
    !!value &&
    (ts.isArrowFunction(value) ||
      ts.isFunctionExpression(value) ||
      /^(withState|memo|lazy)$/.test(maker ?? ''))
  )
}

function canBeStore(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(canBeStore)
  if (
    type.flags &
    (ts.TypeFlags.Any |
      ts.TypeFlags.Unknown |
      ts.TypeFlags.Instantiable |
      ts.TypeFlags.NonPrimitive)
  )
    return true
  return (
    !!type.getProperty('subscribe') ||
    type.getCallSignatures().some((call) => canBeStore(call.getReturnType()))
  )
}

/** Whether a call of `withState` starts from no store, and has a view that only gets, sets, updates and subscribes. */
export function hasPlainState(
  { arguments: [initial, given] }: ts.CallExpression,
  checker: ts.TypeChecker,
): boolean {
  const view = given && bare(given)
  if (!view || !ts.isArrowFunction(view) || canBeStore(checker.getTypeAtLocation(initial!)))
    return false
  const { name, dotDotDotToken } = view.parameters[0] ?? {}
  if (!name) return true
  if (!ts.isIdentifier(name) || dotDotDotToken) return false
  let isPlain = true
  walk(view, (node) => {
    if (node === name || !ts.isIdentifier(node) || node.text !== name.text) return
    const { parent } = node
    const isMember = ts.isPropertyAccessExpression(parent)
    if (
      isMember
        ? parent.name !== node && !/^(get|set|update|subscribe)$/.test(parent.name.text)
        : !ts.isJsxAttribute(parent)
    )
      isPlain = false
  })
  return isPlain
}
