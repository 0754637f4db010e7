// A component of one framework's among the exports, which the others would show as `[object Object]`.

import ts from 'typescript'
import { problemAt } from '../common/diagnostics'
import type { Library } from '../read/program'
import type { TargetName } from '../read/targets'
import { resolved } from './origin'

const FRAMEWORKS: [target: TargetName, name: string, packages: RegExp][] = [
  ['react', 'React', /^(@types\/)?react$/],
  ['vue', 'Vue', /^(vue|@vue\/runtime-.*)$/],
  ['svelte', 'Svelte', /^svelte$/],
  ['solid', 'Solid', /^solid-js$/],
]

const MAX_DEPTH = 2

/** The packages that declare a type, or what it extends or gives. */
function packagesOf(type: ts.Type, { names }: Library): string[] {
  const parts = (of: ts.Type): ts.Type[] => (of.isUnionOrIntersection() ? [of, ...of.types] : [of])
  const results = [...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((one) =>
    parts(one.getReturnType()),
  )
  const bases = results.flatMap((result) => result.getBaseTypes() ?? [])
  return [...parts(type), ...results, ...bases]
    .flatMap(({ symbol, aliasSymbol }) => [symbol, aliasSymbol])
    .flatMap((symbol) => symbol?.declarations ?? [])
    .map((at) => names.packageAt(at.getSourceFile().fileName)?.[1].name ?? '')
}

/** With the framework's types missing, only its package tells whose a value is. */
function peersOf({ valueDeclaration: at }: ts.Symbol, { modules, names }: Library): string[] {
  if (!at || modules.has(at.getSourceFile())) return []
  const { peerDependencies = {}, exports = {} } =
    names.packageAt(at.getSourceFile().fileName)?.[1] ?? {}
  return exports['./vdtree'] ? [] : Object.keys(peerDependencies)
}

function check(
  alias: ts.Symbol,
  place: () => ts.Node,
  depth: number,
  library: Library,
  targets: TargetName[],
): void {
  const { checker, modules } = library
  const symbol = resolved(alias, checker)
  if (!/^(\p{Lu}|default$)/u.test(alias.name) || !(symbol.flags & ts.SymbolFlags.Value)) return
  const node = (): ts.Node =>
    alias.declarations?.find((at) => modules.has(at.getSourceFile())) ?? place()
  const type = checker.getTypeOfSymbol(symbol)
  const isUnknown = ({ flags }: ts.Type): boolean => !!(flags & ts.TypeFlags.Any)
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
  const isUntyped = isUnknown(type) || signatures.some((one) => isUnknown(one.getReturnType()))
  const packages = [
    ...(signatures.length ? packagesOf(type, library) : []),
    ...(isUntyped ? peersOf(symbol, library) : []),
  ]
  const [host, name] =
    FRAMEWORKS.find(([, , pattern]) => packages.some((one) => pattern.test(one))) ?? []
  const isExpected = host === 'react' && library.isReact
  if (host && !isExpected && /[a-z]/.test(alias.name) && targets.some((target) => target !== host))
    throw problemAt(
      node(),
      `${alias.name} is a ${name} component, which no other target can show. Write it with vdtree, let ${name} apps import it themselves, or build with --targets ${host}.${host === 'react' ? ' For a library that is all React, add --from react.' : ''}`,
    )
  const isGroup = !signatures.length && type.flags & ts.TypeFlags.Object && depth < MAX_DEPTH
  for (const member of isGroup ? type.getProperties() : [])
    check(member, node, depth + 1, library, targets)
}

export function checkForeign(library: Library, targets: TargetName[]): void {
  const { checker } = library
  for (const entry of library.entries.values()) {
    const module = checker.getSymbolAtLocation(entry)
    // What an `export *` brings has no place of its own in the entry.
    const stars = entry.statements
      .filter(ts.isExportDeclaration)
      .filter((node) => !node.exportClause)
    for (const symbol of module ? checker.getExportsOfModule(module) : []) {
      const star = (): ts.Node | undefined =>
        stars.find(({ moduleSpecifier }) => {
          const from = checker.getSymbolAtLocation(moduleSpecifier!)
          return from && checker.tryGetMemberInModuleExports(symbol.name, from)
        })
      check(symbol, () => star() ?? entry, 0, library, targets)
    }
  }
}
