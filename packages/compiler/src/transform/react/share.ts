// React's copy of a module keeps only the declarations that make React's elements. It imports the
// others from the original, so that a package has one of each state, context and constant.

import { posix } from 'node:path'
import MagicString from 'magic-string'
import ts from 'typescript'
import type { Files } from '../../common/files'
import { parseKept } from '../../common/specifiers'
import { walk } from '../../common/syntax'
import { namesIn, readModule, type Module } from '../../describe/reach'
import { originalOf } from './copies'
import { Copies, subjectIn, type Name } from './graph'
import { assignedIn, findOwn } from './own'

/** Starts the names that an original exports only for its copy. */
const HIDDEN = 'ɵ'

/** What one copy imports from its original. */
class Link {
  private readonly imports = new Set<string>()
  private readonly lines = new Set<string>()
  private readonly module: Module

  constructor(
    private readonly path: string,
    private readonly files: Files,
  ) {
    this.module = readModule(path, files.get(path)!)
  }

  add(local: string): void {
    const own = this.nameOf(local)
    const name = [...this.module.exports].find(([, other]) => other === own)?.[0] ?? HIDDEN + local
    if (name === HIDDEN + local) this.lines.add(`export { ${own} as ${name} };`)
    this.imports.add(name === local ? local : `${name} as ${local}`)
  }

  /** The name of an object whose `value` is the variable. */
  box(local: string): string {
    const [own, name] = [this.nameOf(local), HIDDEN + HIDDEN + local]
    const members = `get value() { return ${own} }, set value(${HIDDEN}) { ${own} = ${HIDDEN} }`
    this.lines.add(`const ${name} = { ${members} }; export { ${name} };`)
    this.imports.add(name)
    return name
  }

  /** Adds the exports to the original, and gives the copy's import. */
  finish(hasEffect: boolean): string {
    const { path, files, imports, lines } = this
    if (lines.size) files.set(path, [files.get(path), ...lines, ''].join('\n'))
    const names = imports.size ? `{ ${[...imports].join(', ')} } from ` : ''
    return names || hasEffect
      ? `import ${names}${JSON.stringify(`./${posix.basename(path)}`)}; `
      : ''
  }

  /** The bundler numbers a name that one of a module's imports has too, and the two have different imports. */
  private nameOf(local: string): string {
    const { declarations } = this.module
    const base = (name: string): string => name.replace(/\$\d+$/, '')
    return declarations.has(local)
      ? local
      : [...declarations.keys()].find((name) => base(name) === base(local))!
  }
}

function keepOwn(
  path: string,
  copies: Copies,
  own: Set<Name>,
  files: Files,
  hasEffect: boolean,
): void {
  const original = originalOf(path)
  const file = parseKept(path, files.get(path)!)
  const { declarations } = copies.modules.get(path)!
  const isOwn = (local: string | undefined): boolean => own.has(`${path} ${local}`)
  const owned = new Set([...declarations].flatMap(([local, nodes]) => (isOwn(local) ? nodes : [])))
  const stays = (node: ts.Statement): boolean =>
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    isOwn(subjectIn(node)) ||
    (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]).some((one) =>
      owned.has(one),
    )
  const text = new MagicString(file.text)
  const kept = file.statements.filter(stays)
  // The lines stay, and with them the source map.
  for (const node of file.statements.filter((one) => !stays(one)))
    text.update(node.getStart(), node.end, node.getText().replace(/[^\n]/g, ''))

  const declared = new Set(
    kept.flatMap((node) =>
      ts.isVariableStatement(node)
        ? node.declarationList.declarations.flatMap(({ name }) => [...namesIn(name).names])
        : [],
    ),
  )
  const isShared = (local: string): boolean =>
    declarations.has(local) && !isOwn(local) && !declared.has(local)
  const used = [
    ...new Set(
      kept
        .filter((node) => !ts.isImportDeclaration(node))
        .flatMap((node) => [...namesIn(node).names]),
    ),
  ].filter(isShared)
  const link = new Link(original, files)
  for (const local of used) link.add(local)
  // Only a module can write its own variable.
  for (const [target, local] of kept.flatMap((node) => writesIn(node, isShared))) {
    const key = ts.isShorthandPropertyAssignment(target.parent) ? `${local}: ` : ''
    text.update(target.getStart(), target.end, `${key}${link.box(local)}.value`)
  }
  text.prepend(link.finish(hasEffect))
  files.set(path, `${text}`)
}

/** The places where a statement writes one of its module's variables. */
function writesIn(top: ts.Node, isShared: (local: string) => boolean): [ts.Identifier, string][] {
  const written = new Set(assignedIn(top).filter(isShared))
  const found: [ts.Identifier, string][] = []
  if (written.size)
    walk(top, (node) => {
      if (ts.isIdentifier(node) && written.has(node.text) && isFree(node))
        found.push([node, node.text])
    })
  return found
}

/** Whether a name is a use of its module's variable, and no member, and no inner variable of that name. */
function isFree(node: ts.Identifier): boolean {
  const { parent, text } = node
  if ((parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent))
    return false
  if ((parent as ts.BindingElement).propertyName === node) return false
  const declares = (scope: ts.Node): boolean => {
    let found = false
    const visit = (inner: ts.Node): void => {
      const isDeclaration =
        ts.isVariableDeclaration(inner) ||
        ts.isParameter(inner) ||
        ts.isBindingElement(inner) ||
        ts.isFunctionDeclaration(inner)
      found ||= isDeclaration && inner.name?.getText() === text
      if (!ts.isFunctionLike(inner) && (!ts.isBlock(inner) || inner.parent === scope))
        ts.forEachChild(inner, visit)
    }
    ts.forEachChild(scope, visit)
    return found
  }
  return !ts.findAncestor(
    parent,
    (at) =>
      (ts.isFunctionLike(at) || ts.isBlock(at) || ts.isIterationStatement(at, false)) &&
      declares(at),
  )
}

/** `plain` has the path and the name of each export that all hosts get as it is. */
export function share(files: Files, effects: Set<string>, plain: [string, string][]): void {
  const copies = new Copies(files)
  const own = findOwn(
    copies,
    plain.flatMap(([path, name]) => copies.exported(path, name)),
  )
  for (const path of copies.modules.keys()) {
    const hasEffect = effects.has(originalOf(path))
    keepOwn(path, copies, own, files, hasEffect)
    if (hasEffect) effects.add(path)
    else effects.delete(path)
  }
}
