import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../diagnostics'
import { readText } from './text'

export interface TsConfig {
  options: ts.CompilerOptions
  /** Its declaration files, which may say what an import of CSS or an image gives. */
  ambient: string[]
  errors: ts.Diagnostic[]
}

/** A config that lists no files is no mistake here, where the entry says what is compiled. */
const NO_INPUTS = [18002, 18003]

function parse(path: string, inputs: Set<string>): ts.ParsedCommandLine {
  return ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (file) => (inputs.add(file), readText(file)),
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => checkDiagnostics([diagnostic]),
  })!
}

/** The nearest config, or the one among its references that has the file, as in Vite's templates. */
function findFor(file: string, inputs: Set<string>): ts.ParsedCommandLine | undefined {
  const path = ts.findConfigFile(dirname(file), ts.sys.fileExists)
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

/** The settings for a source file: the project's own, with vdtree's JSX. `inputs` gets the files that were read. */
export function tsConfigFor(file: string, inputs = new Set<string>()): TsConfig {
  const config = findFor(file, inputs)
  const own = config?.options ?? { strict: true, types: [] }
  const hasResolution = own.moduleResolution || (own.module ?? 0) >= ts.ModuleKind.Node16
  return {
    options: {
      target: ts.ScriptTarget.ES2022,
      allowJs: true,
      skipLibCheck: true,
      ...own,
      ...(!hasResolution && {
        module: ts.ModuleKind.ESNext,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
      }),
      jsx: ts.JsxEmit.ReactJSX,
      jsxImportSource: 'vdtree',
      jsxFactory: undefined,
      jsxFragmentFactory: undefined,
      // Where and what the project's own build emits is of no concern.
      ...Object.fromEntries(
        'noEmit outDir outFile rootDir declaration declarationDir declarationMap emitDeclarationOnly composite incremental tsBuildInfoFile inlineSourceMap sourceRoot mapRoot importHelpers'
          .split(' ')
          .map((name) => [name, undefined]),
      ),
    },
    errors: (config ? ts.getConfigFileParsingDiagnostics(config) : []).filter(
      ({ code }) => !NO_INPUTS.includes(code),
    ),
    ambient: config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
  }
}
