import { isBuiltin } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../common/diagnostics'
import { specifierFor, type Files } from '../common/files'
import { mapSpecifiers } from '../common/specifiers'
import { walk } from '../common/syntax'
import { flatten, type Export } from '../describe/model'
import { ENDINGS } from '../read/assets'
import { specifierOfCopy } from '../read/built'
import { isDependency, packageOf, type Manifest } from '../read/manifest'
import { findOwn, isRuntime } from '../read/own'
import type { Library } from '../read/program'
import { isOfReact } from '../read/react'
import { readJson } from '../read/text'
import { Ambient } from './ambient'

function emit({ program }: Library, source: ts.SourceFile): string {
  let text = ''
  checkDiagnostics(
    program.emit(source, (_, emitted) => (text = emitted), undefined, true).diagnostics,
  )
  return text
}

/** A JSON file is bundled, so its type is written out. */
function declareJson({ checker }: Library, file: ts.SourceFile): string {
  const module = checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol!
  const type = checker.getTypeOfSymbol(module.exports!.get(ts.InternalSymbolName.ExportEquals)!)
  const members = (checker.isArrayLikeType(type) ? [] : type.getProperties())
    .filter(({ name }) => /^(?!default$)[a-z_$][\w$]*$/i.test(name))
    .map(
      ({ name }) =>
        `declare const $${name}: (typeof data)['${name}']\nexport { $${name} as ${name} }\n`,
    )
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
  return `declare const data: ${text}\nexport default data\n${members.join('')}`
}

/** An `export =`, at the top or in a `declare module`, is allowed only in CommonJS. */
function endingFor(node: ts.Node): string {
  let isCommonJs = false
  walk(node, (one) => (isCommonJs ||= ts.isExportAssignment(one) && !!one.isExportEquals))
  return isCommonJs ? '.d.cts' : '.d.ts'
}

/** Declarations import each other by full paths, which any resolver follows. */
class Declarations {
  /** The path of what has been written, by what it was made from. */
  private readonly paths = new Map<unknown, string>()
  private readonly ambient: Ambient
  private count = 0

  constructor(
    private readonly library: Library,
    private readonly manifest: Manifest,
    private readonly files: Files,
  ) {
    this.ambient = new Ambient(library)
    for (const [file, name] of library.modules) this.paths.set(file, `lib/${name}.d.ts`)
  }

  add(key: unknown, source: ts.SourceFile, text: string): void {
    const path = this.paths.get(key)!
    const needed = new Set(this.ambient.usedIn(text))
    const linked = mapSpecifiers(path, text, (specifier) => {
      // A built library that is bundled has this one's vdtree.
      const original = specifierOfCopy(
        resolve(dirname(source.fileName), specifier),
        source.fileName,
      )
      if (original) return original
      const found = this.find(specifier, source)
      if (!Array.isArray(found))
        return found ? specifierFor(path, found.replace(/\.d\.(c?)ts$/, '.$1js')) : specifier
      for (const node of found) needed.add(node)
      return specifier
    })
    const others = key === source && source.isDeclarationFile ? source.referencedFiles : []
    const references = [
      ...[...needed]
        .filter((node) => node.getSourceFile() !== key)
        .map((node) => this.addAmbient(node)),
      ...others.flatMap(({ fileName }) => {
        const file = this.library.program.getSourceFile(resolve(dirname(source.fileName), fileName))
        return file ? this.copy(file) : []
      }),
    ]
    const lines = [...new Set(references)]
      .filter((other) => other !== path)
      .map((other) => `/// <reference path="${specifierFor(path, other)}" />\n`)
    const head = linked.slice(0, ts.getLeadingCommentRanges(linked, 0)?.at(-1)?.end ?? 0)
    const kept = head.replace(/^(#!|\/\/\/\s*<reference\s+path).*/gm, '')
    this.files.set(path, lines.join('') + kept + linked.slice(head.length))
  }

  /** The path of what no module of the library has, which `write` adds the first time. */
  private once(key: unknown, name: string | undefined, write: (path: string) => void): string {
    if (!this.paths.has(key)) {
      this.paths.set(key, `lib/${name ?? `_types/${++this.count}.d.ts`}`)
      write(this.paths.get(key)!)
    }
    return this.paths.get(key)!
  }

  /** A declaration file of the author's, or of a package that consumers do not get. */
  private copy(file: ts.SourceFile): string {
    const name = `_types/${this.library.names.of(file.fileName, '.types')}${endingFor(file)}`
    return this.once(file, name, () => this.add(file, file, file.text))
  }

  /** Only the one declaration, since the others in its file could clash with a consumer's. */
  private addAmbient(node: ts.Statement): string {
    const file = node.getSourceFile()
    return ts.isExternalModule(file)
      ? this.copy(file)
      : this.once(node, `_types/${++this.count}${endingFor(node)}`, () =>
          this.add(node, file, `${node.getFullText().trim()}\n`),
        )
  }

  /** Whether consumers get a package with this one, and with it its types. */
  private isInstalled(specifier: string, types: string | undefined): boolean {
    const { manifest, library } = this
    const name = packageOf(specifier)
    if (manifest.peerDependencies?.[name] || (library.isReact && isOfReact(name))) return true
    if (isDependency(name, manifest))
      return !types?.startsWith('@types/') || isDependency(types, manifest)
    const core = findOwn('vdtree', library.entry.fileName)!
    return !specifier.startsWith('.') && isDependency(name, readJson(join(core, 'package.json')))
  }

  /** The file that has a module's types, or the `declare module`s that do. `undefined` leaves the import as it is. */
  private find(specifier: string, source: ts.SourceFile): string | ts.Statement[] | undefined {
    const { library, files } = this
    if (isRuntime(specifier) || isBuiltin(specifier)) return undefined
    const { module = 0 } = library.program.getCompilerOptions()
    const isOfNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
    const mode = isOfNode ? source.impliedNodeFormat : undefined
    const found = library.resolve(specifier, source.fileName, mode).resolvedModule
    const file = found && library.program.getSourceFile(found.resolvedFileName)
    if (file && (ts.isExternalModule(file) || !file.isDeclarationFile)) {
      if (this.isInstalled(specifier, found.packageId?.name)) return undefined
      if (!file.fileName.endsWith('.json')) return this.copy(file)
      return this.once(file, undefined, (path) => files.set(path, declareJson(library, file)))
    }
    const body = ENDINGS.find(([ending]) => specifier.endsWith(ending))?.[1]
    const declared = body === undefined ? this.ambient.modulesFor(specifier) : []
    if (declared.length) return declared
    if (body === undefined && this.isInstalled(specifier, undefined)) return undefined
    return this.once(body ?? '', undefined, (path) =>
      files.set(path, body ? `declare ${body}` : 'export {}\n'),
    )
  }
}

/** Adds a declaration file for each module, and the types that those take from what is bundled. */
export function addDeclarations(
  library: Library,
  manifest: Manifest,
  exports: Export[],
  files: Files,
): void {
  const declarations = new Declarations(library, manifest, files)
  const locals = flatten(exports).flatMap(({ generics }) => generics.locals)
  for (const source of library.modules.keys()) {
    // A wrapper's type parameters name these.
    const own = locals.filter((name) => name.getSourceFile() === source).map(({ text }) => text)
    const aliases = [...new Set(own)].map((name) => `export type { ${name} as $${name} };\n`)
    const text = library.kept(source, 'declarations', () => emit(library, source))
    declarations.add(source, source, text + aliases.join(''))
  }
}
