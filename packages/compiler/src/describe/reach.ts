// What each export of the bundled library can reach. It reads the output, where bundled dependencies show too.
// It goes by names alone, and so may see more than there is, but never less.

import { posix } from 'node:path'
import ts from 'typescript'
import { parseKept } from '../common/specifiers'
import { walk } from '../common/syntax'
import type { Files } from '../common/files'

export interface Reach {
  /** The uses of what is imported from outside the library. `text` is the first argument, if it is called with a string. */
  uses: { from: string; name: string; text?: string }[]
  /** The strings that are a call's second argument, as a template's id is. */
  ids: Set<string>
  /** It has one of the names by which a handle makes a draft. */
  mayDraft: boolean
  /** The top-level statements and declarations, each with the path of its file. */
  code: [path: string, node: ts.Node][]
}

export interface Module {
  /** By local name: where it is imported from, and as what. */
  imports: Map<string, [from: string, name: string]>
  declarations: Map<string, ts.Node[]>
  /** The local name of each export. */
  exports: Map<string, string>
  /** Where it has an `export *` from. */
  stars: string[]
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

type Mentions = { names: Set<string>; imported: string[] }

const mentions = new WeakMap<ts.Node, Mentions>()

/** The names that some code mentions, but for members, and the modules that it loads. */
export function namesIn(top: ts.Node): Mentions {
  if (mentions.has(top)) return mentions.get(top)!
  const [names, imported] = [new Set<string>(), [] as string[]]
  walk(top, (node) => {
    if (ts.isIdentifier(node) && !isKey(node)) names.add(node.text)
    else if (isLoaded(node)) imported.push(node.text)
  })
  return mentions.set(top, { names, imported }).get(top)!
}

function isKey(node: ts.Node): boolean {
  const { parent } = node
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === node
  )
}

const isLoaded = (node: ts.Node): node is ts.StringLiteral =>
  ts.isStringLiteral(node) &&
  ts.isCallExpression(node.parent) &&
  node.parent.expression.kind === ts.SyntaxKind.ImportKeyword

const known = new WeakMap<ts.SourceFile, Module>()

export function readModule(path: string, text: string): Module {
  const file = parseKept(path, text)
  return known.get(file) ?? known.set(file, moduleOf(file)).get(file)!
}

function moduleOf(file: ts.SourceFile): Module {
  const module: Module = {
    imports: new Map(),
    declarations: new Map(),
    exports: new Map(),
    stars: [],
    effects: [],
  }
  const declare = (name: string, node: ts.Node): unknown =>
    module.declarations.set(name, [...(module.declarations.get(name) ?? []), node])
  for (const node of file.statements) {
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
      const from = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text
      if (from && !items.length) module.stars.push(from)
      for (const { name, propertyName = name } of items) {
        const local = from ? `export ${name.text}` : propertyName.text
        if (from) module.imports.set(local, [from, propertyName.text])
        module.exports.set(name.text, local)
      }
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

/** Returns the function that gives the reach of one export of a file under `lib/`. `effects` run whatever is used, but for statements that are `isIdle`. */
export function reachIn(
  files: Files,
  effects: Set<string>,
  isIdle?: (path: string, node: ts.Node) => boolean,
): (path: string, name: string) => Reach {
  const modules = new Map(
    [...files]
      .filter(([path]) => /^lib\/.*\.js$/.test(path))
      .map(([path, text]) => [path, readModule(path, text)]),
  )
  return (start, exported) => {
    const reach: Reach = { uses: [], ids: new Set(), mayDraft: false, code: [] }
    const seen = new Set<unknown>()

    function visitExport(from: string, specifier: string, name: string): void {
      const path = posix.join(posix.dirname(from), specifier)
      const module = specifier.startsWith('.') && modules.get(path)
      if (!module) return void reach.uses.push({ from: specifier, name })
      for (const effect of module.effects) if (!isIdle?.(path, effect)) visit(path, effect)
      for (const [key, local] of module.exports)
        if (name === '*' || name === key) visitName(path, local)
      const stars = name && !module.exports.has(name) ? module.stars : []
      for (const star of stars)
        if (seen.size < seen.add(`${path} ${star} ${name}`).size) visitExport(path, star, name)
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
      reach.code.push([path, top])
      walk(top, (node) => {
        const { parent } = node
        if (ts.isIdentifier(node) && !isKey(node)) visitUse(path, node)
        if (ts.isIdentifier(node) || ts.isStringLiteral(node))
          reach.mayDraft ||= node.text === 'mutate' || node.text === 'bind'
        if (!ts.isStringLiteral(node) || !ts.isCallExpression(parent)) return
        if (isLoaded(node)) visitExport(path, node.text, '*')
        else if (parent.arguments[1] === node) reach.ids.add((node as ts.StringLiteral).text)
      })
    }

    for (const path of effects) visitExport('', `./${path}`, '')
    visitExport('', `./${start}`, exported)
    return reach
  }
}
