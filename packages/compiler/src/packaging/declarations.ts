import ts from 'typescript'
import { checkDiagnostics } from '../diagnostics'
import { ASSET_TYPES, QUERIES } from '../styles/plugin'
import { mapSpecifiers, specifierFor, type Files } from './files'
import type { Library } from './program'

const TEXT = 'const text: string\nexport default text\n'
const CLASSES = 'const classes: { readonly [name: string]: string }\nexport default classes\n'
const SHEETS = ['css', 'scss', 'sass']

/** What the imports that are not code give, by how their specifiers end. */
const ENDINGS = [
  ...QUERIES.flatMap((query) => [`?${query}`, `&${query}`]).map((ending) => [ending, TEXT]),
  ...SHEETS.map((type) => [`.module.${type}`, CLASSES]),
  ...SHEETS.map((type) => [`.${type}`, '']),
  ...ASSET_TYPES.map((type) => [`.${type}`, TEXT]),
] as [ending: string, body: string][]

/** For a project that does not declare those itself. */
export const ASSET_MODULES = ENDINGS.map(
  ([ending, body]) => `declare module '*${ending}' {\n${body}}\n`,
).join('')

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

/** Adds a declaration file for each module. They import each other by full paths, which any resolver follows. */
export function addDeclarations(library: Library, files: Files): void {
  const { program, modules } = library
  const options = program.getCompilerOptions()
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options)
  const paths = new Map([...modules].map(([file, name]) => [file.fileName, `lib/${name}`]))

  /** The path of declarations that no module of the library has, which `write` adds the first time. */
  function extra(key: string, write: (path: string) => void): string {
    if (!paths.has(key)) write(paths.set(key, `lib/types-${paths.size}`).get(key)!)
    return paths.get(key)!
  }

  function find(specifier: string, source: ts.SourceFile): string | undefined {
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      source.fileName,
      options,
      ts.sys,
      cache,
    )
    if (!resolvedModule) {
      const body = ENDINGS.find(([ending]) => specifier.endsWith(ending))?.[1]
      return body && extra(body, (path) => files.set(`${path}.d.ts`, `declare ${body}`))
    }
    if (resolvedModule.isExternalLibraryImport) return undefined
    const name = resolvedModule.resolvedFileName
    const written = program.getSourceFile(name)
    if (written && name.endsWith('.json'))
      return extra(name, (path) => files.set(`${path}.d.ts`, declareJson(library, written)))
    // A declaration file that the author wrote is not emitted, so it is copied.
    return written?.isDeclarationFile
      ? extra(name, () => add(written, written.text))
      : paths.get(name)
  }

  function add(source: ts.SourceFile, text: string): void {
    const path = `${paths.get(source.fileName)}.d.ts`
    // A style sheet has no types, and is no longer where the source had it.
    const withoutStyles = text.replace(/^import ['"].*\.(css|s[ac]ss)['"];?\r?\n/gm, '')
    const linked = mapSpecifiers(withoutStyles, (specifier) => {
      const found = find(specifier, source)
      return found ? specifierFor(path, `${found}.js`) : specifier
    })
    files.set(path, linked)
  }

  for (const source of modules.keys())
    add(
      source,
      library.kept(source, 'declarations', () => emit(library, source)),
    )
}
