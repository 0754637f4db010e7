// The bundler's modules as the package's files.

import MagicString from 'magic-string'
import type { OutputChunk } from 'rolldown'
import ts from 'typescript'
import { importedBy, specifierFor, type Files } from '../common/files'
import { parseKept, specifiersOf } from '../common/specifiers'
import { isInstalledFile } from '../read/installed'
import type { Library } from '../read/program'
import { bareImportsOf, declaredEffect, hasEffect } from './effects'
import { withoutMemo } from './no-memo'
import { COPY, COPY_ID, isCopy } from './react/copies'
import { ROOT_MARK, urlAt } from './styles/assets'
import { STYLE_FILE } from './styles/source'
import { isAsset } from './assets'

export interface Modules {
  files: Files
  /** The paths of those that a consumer's bundler must not leave out. */
  effects: Set<string>
}

/** An author's `import './setup'` says that both modules are there for what they do, whatever `package.json` says. */
function askedFor({ modules, names, resolve }: Library): Set<string> {
  const paths = [...modules.keys()].flatMap((file) =>
    bareImportsOf(file)
      .map((specifier) => [specifier, resolve(specifier, file.fileName).resolvedModule] as const)
      .filter(([specifier]) => !STYLE_FILE.test(specifier) && !isAsset(specifier))
      .map(([, found]) =>
        found && !found.isExternalLibraryImport && !found.extension.startsWith('.d.')
          ? found.resolvedFileName
          : file.fileName,
      ),
  )
  return new Set(paths.map((path) => `lib/${names.of(path)}.js`))
}

function staticImportsOf({ statements, fileName }: ts.SourceFile): [ts.Statement, string][] {
  return statements.flatMap((node) => {
    const from =
      (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier
    const { text = '' } = (from || {}) as ts.StringLiteral
    const path = text.startsWith(`${ROOT_MARK}lib/`)
      ? `${text.slice(ROOT_MARK.length)}.js`
      : importedBy(fileName, text)
    return path ? [[node, path]] : []
  })
}

/**
 * A bundler does not look into a module that it leaves out. So an entry imports each effect that lies
 * behind one, where that is due. It does so at the ends of lines, which keeps the source map true.
 */
function importEffects(
  entry: ts.SourceFile,
  text: MagicString,
  parsed: Map<string, ts.SourceFile>,
  effects: Set<string>,
): boolean {
  const seen = new Set([entry.fileName])
  function behind(path: string): string[] {
    if (!parsed.has(path) || seen.size === seen.add(path).size) return []
    const inner = staticImportsOf(parsed.get(path)!).flatMap(([, next]) => behind(next))
    return effects.has(path) ? [...inner, path] : inner
  }
  const found = staticImportsOf(entry).flatMap(([statement, path]) => {
    const paths = behind(path)
    for (const other of paths.at(-1) === path && paths.length === 1 ? [] : paths)
      text.appendLeft(
        statement.end,
        ` import ${JSON.stringify(specifierFor(entry.fileName, other))};`,
      )
    return paths
  })
  return found.length > 0
}

/** The bundler leaves these for each re-export that it has skipped, and a consumer's would warn of them. */
function dropIdleImports(file: ts.SourceFile, text: MagicString, effects: Set<string>): void {
  for (const [node, path] of staticImportsOf(file))
    if (ts.isImportDeclaration(node) && !node.importClause && !effects.has(path))
      text.remove(node.getStart(), node.end)
}

function linkAssets(file: ts.SourceFile, text: MagicString, files: Files): void {
  for (const { text: specifier, start, end } of file.text.includes(ROOT_MARK)
    ? specifiersOf(file)
    : []) {
    if (!specifier.startsWith(ROOT_MARK)) continue
    const path = specifier.slice(ROOT_MARK.length)
    // An asset's URL comes from a module beside it, where the path is known.
    if (path.startsWith('assets/')) files.set(`${path}.js`, `export default ${urlAt(path, path)}\n`)
    text.update(start, end, specifierFor(file.fileName, `${path}.js`))
  }
}

export function finish(chunks: OutputChunk[], library: Library): Modules {
  const { names, modules, entries, isReact } = library
  const files: Files = new Map()
  const parsed = new Map(
    chunks.map(({ fileName, code }) => [`lib/${fileName}`, parseKept(`lib/${fileName}`, code)]),
  )
  const withCopy = (path: string): string[] =>
    isReact ? [path, path.replace(/\.js$/, `${COPY}.js`)] : [path]
  const effects = new Set(
    [...askedFor(library)].flatMap(withCopy).filter((path) => parsed.has(path)),
  )
  for (const { fileName, facadeModuleId: id } of chunks) {
    const path = `lib/${fileName}`
    if (
      id &&
      !id.startsWith('\0') &&
      (isReact || !id.endsWith(COPY_ID)) &&
      (declaredEffect(id.replace(COPY_ID, ''), names) ?? hasEffect(parsed.get(path)!))
    )
      effects.add(path)
  }
  // A React dependency's effect, such as adding its CSS, is due only where that dependency is used.
  const installed = chunks
    .filter(({ facadeModuleId: id }) => isReact && isInstalledFile(id ?? ''))
    .map(({ fileName }) => `lib/${fileName}`)
  const hoisted = new Set([...effects].filter((path) => !installed.includes(path)))

  const starts = [...entries.values()].flatMap((file) => withCopy(`lib/${modules.get(file)}.js`))
  for (const { fileName, map } of chunks) {
    const path = `lib/${fileName}`
    const file = parsed.get(path)!
    const text = new MagicString(file.text)
    if (starts.includes(path) && importEffects(file, text, parsed, hoisted)) effects.add(path)
    // The wrappers say what is client code. A module's tokens and helpers are for a server too.
    const isAsWritten = isReact && isCopy(path)
    for (const node of isAsWritten ? [] : file.statements.filter(ts.isExpressionStatement))
      if (ts.isStringLiteral(node.expression) && node.expression.text === 'use client')
        text.remove(node.getStart(), node.end)
    linkAssets(file, text, files)
    if (isReact) dropIdleImports(file, text, effects)
    if (!isReact) withoutMemo(file, text)
    files.set(path, `${text}`)
    if (map) files.set(`${path}.map`, `${map}`)
  }
  return { files, effects }
}
