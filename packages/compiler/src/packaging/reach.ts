// What each export of the bundled library can reach. It reads the output, where bundled dependencies show too.
// It goes by names alone, and so may see more than there is, but never less.

import { posix } from 'node:path'
import ts from 'typescript'
import { walk } from '../syntax'
import type { Files } from './files'

export interface Reach {
  /** The uses of what is imported from outside the library. `text` is the first argument, if it is called with a string. */
  uses: { from: string; name: string; text?: string }[]
  /** The strings that are a call's second argument, as a template's id is. */
  ids: Set<string>
}

interface Module {
  /** By local name: where it is imported from, and as what. */
  imports: Map<string, [from: string, name: string]>
  declarations: Map<string, ts.Node[]>
  /** The local name of each export. */
  exports: Map<string, string>
  /** The statements that do something when the module is loaded. */
  effects: ts.Node[]
}

function hasCall(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false
  const isCall =
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isClassStaticBlockDeclaration(node)
  if (isCall && !node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes('__PURE__'))
    return true
  return !!ts.forEachChild(node, hasCall)
}

function readModule(path: string, text: string): Module {
  const module: Module = {
    imports: new Map(),
    declarations: new Map(),
    exports: new Map(),
    effects: [],
  }
  const declare = (name: string, node: ts.Node): unknown =>
    module.declarations.set(name, [...(module.declarations.get(name) ?? []), node])
  for (const node of ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true).statements) {
    if (ts.isImportDeclaration(node)) {
      const from = (node.moduleSpecifier as ts.StringLiteral).text
      const { name, namedBindings: named } = node.importClause ?? {}
      if (name) module.imports.set(name.text, [from, 'default'])
      if (named && ts.isNamespaceImport(named)) module.imports.set(named.name.text, [from, '*'])
      else
        for (const item of named?.elements ?? [])
          module.imports.set(item.name.text, [from, (item.propertyName ?? item.name).text])
    } else if (ts.isExportDeclaration(node)) {
      const items =
        node.exportClause && ts.isNamedExports(node.exportClause) ? node.exportClause.elements : []
      for (const { name, propertyName = name } of items)
        module.exports.set(name.text, propertyName.text)
    } else if (ts.isVariableStatement(node)) {
      for (const item of node.declarationList.declarations) {
        walk(item.name, (name) => ts.isIdentifier(name) && declare(name.text, item))
        if (hasCall(item)) module.effects.push(item)
      }
    } else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
      declare(node.name!.text, node)
      if (hasCall(node)) module.effects.push(node)
    } else module.effects.push(node)
  }
  return module
}

/** Returns the function that gives the reach of one export of a file under `lib/`. */
export function reachIn(files: Files): (path: string, name: string) => Reach {
  const modules = new Map(
    [...files]
      .filter(([path]) => /^lib\/.*\.js$/.test(path))
      .map(([path, text]) => [path, readModule(path, text)]),
  )
  return (start, exported) => {
    const reach: Reach = { uses: [], ids: new Set() }
    const seen = new Set<unknown>()

    function visitExport(from: string, specifier: string, name: string): void {
      const path = posix.join(posix.dirname(from), specifier)
      const module = specifier.startsWith('.') && modules.get(path)
      if (!module) return void reach.uses.push({ from: specifier, name })
      for (const effect of module.effects) visit(path, effect)
      for (const [key, local] of module.exports)
        if (name === '*' || name === key) visitName(path, local)
    }

    function visitName(path: string, name: string): void {
      const { imports, declarations } = modules.get(path)!
      if (seen.size === seen.add(`${path} ${name}`).size) return
      if (imports.has(name)) visitExport(path, ...imports.get(name)!)
      for (const node of declarations.get(name) ?? []) visit(path, node)
    }

    function visitUse(path: string, node: ts.Identifier): void {
      const [from, name] = modules.get(path)!.imports.get(node.text) ?? ['.']
      const first =
        ts.isCallExpression(node.parent) &&
        node.parent.expression === node &&
        node.parent.arguments[0]
      if (first && ts.isStringLiteral(first) && !from.startsWith('.'))
        reach.uses.push({ from, name: name!, text: first.text })
      else visitName(path, node.text)
    }

    function visit(path: string, top: ts.Node): void {
      if (seen.size === seen.add(top).size) return
      walk(top, (node) => {
        const { parent } = node
        const isKey =
          (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
          parent.name === node
        if (ts.isIdentifier(node) && !isKey) visitUse(path, node)
        if (!ts.isStringLiteral(node) || !ts.isCallExpression(parent)) return
        if (parent.expression.kind === ts.SyntaxKind.ImportKeyword)
          visitExport(path, node.text, '*')
        else if (parent.arguments[1] === node) reach.ids.add(node.text)
      })
    }

    // A module that exports nothing is there for what it does.
    for (const [path, { exports }] of modules) if (!exports.size) visitExport('', `./${path}`, '')
    visitExport('', `./${start}`, exported)
    return reach
  }
}
