import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../common/diagnostics'
import { foldersFrom } from './installed'
import { adaptToOurs, newerTypeScript } from './newer'
import { readText } from './text'

export interface TsConfig {
  options: ts.CompilerOptions
  /** The same, with the folders by which TypeScript follows `imports` in package.json back to a source. */
  forResolving: ts.CompilerOptions
  /** Its declaration files, which may say what an import of CSS or an image gives. */
  ambient: string[]
  errors: ts.Diagnostic[]
  /** The version of the project's own TypeScript, if that is newer than ours. */
  newer: string | undefined
}

/** A config that lists no files is no mistake here, where the entry says what is compiled. */
const NO_INPUTS = [18002, 18003]

/** Where and what the project's own build emits is of no concern. */
const OF_OUTPUT =
  'noEmit outDir outFile rootDir declaration declarationDir declarationMap emitDeclarationOnly composite incremental tsBuildInfoFile inlineSourceMap sourceRoot mapRoot importHelpers'

function parse(path: string, inputs: Set<string>): ts.ParsedCommandLine {
  return ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (file) => (inputs.add(file), readText(file)),
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => checkDiagnostics([diagnostic]),
  })!
}

/** The nearest config, or the one among its references that has the file, as in Vite's templates. */
function findFor(file: string, inputs: Set<string>): ts.ParsedCommandLine | undefined {
  const path = foldersFrom(dirname(file))
    .map((folder) => join(folder, 'tsconfig.json'))
    .find((path) => inputs.add(path) && ts.sys.fileExists(path))
  if (!path) return undefined
  const hasFile = ({ fileNames }: ts.ParsedCommandLine): boolean =>
    fileNames.some((name) => resolve(name) === resolve(file))
  const nearest = parse(path, inputs)
  if (hasFile(nearest)) return nearest
  const references = nearest.projectReferences ?? []
  return (
    references.map((to) => parse(ts.resolveProjectReferencePath(to), inputs)).find(hasFile) ??
    nearest
  )
}

/** The settings for a source file: the project's own, with vdtree's JSX unless it `isReact`. `inputs` gets the files that were read. */
export function tsConfigFor(file: string, inputs = new Set<string>(), isReact = false): TsConfig {
  const config = findFor(file, inputs)
  const newer = newerTypeScript(file)
  const [own, errors] = adaptToOurs(
    config?.options ?? { strict: true, types: [] },
    config ? ts.getConfigFileParsingDiagnostics(config) : [],
    !!newer,
  )
  const hasResolution = own.moduleResolution || (own.module ?? 0) >= ts.ModuleKind.Node16
  const options = {
    target: ts.ScriptTarget.ES2022,
    allowJs: true,
    skipLibCheck: true,
    ...own,
    ...(!hasResolution && {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    }),
    jsx: ts.JsxEmit.ReactJSX,
    jsxImportSource: isReact ? (own.jsxImportSource ?? 'react') : 'vdtree',
    jsxFactory: undefined,
    jsxFragmentFactory: undefined,
    ...Object.fromEntries(OF_OUTPUT.split(' ').map((name) => [name, undefined])),
  }
  const { outDir, declarationDir, rootDir = dirname(`${own.configFilePath ?? file}`) } = own
  return {
    options,
    forResolving: { ...options, outDir, declarationDir, rootDir },
    errors: errors.filter(({ code }) => !NO_INPUTS.includes(code)),
    ambient: config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
    newer,
  }
}
