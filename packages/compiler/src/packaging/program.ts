import { statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../diagnostics'
import { Problem, shown } from '../problem'
import type { BuildOptions } from '../project/options'
import { tsConfigFor } from '../project/tsconfig'
import { ASSET_MODULES } from './declarations'
import { createProgram } from './incremental'

/** A library's source, once it has passed the type checker. */
export interface Library {
  program: ts.Program
  checker: ts.TypeChecker
  entry: ts.SourceFile
  /** By name, with the main one first. */
  entries: Map<string, ts.SourceFile>
  /** Its own modules, each with its name in the output, which has no extension. */
  modules: Map<ts.SourceFile, string>
  /** What has been worked out for a module, in this build or in one since which nothing that it imports has changed. */
  kept<T>(file: ts.SourceFile, what: string, work: () => T): T
  /** The type of that name in `PROBE`. */
  typeNamed(name: 'Verdicts' | 'Tree' | 'Bound' | 'Common' | 'Attributes' | 'Tags'): ts.Type
}

/** A module that is added to the program, so that TypeScript itself says what the exports are. */
const PROBE = `
import type { Binding, HtmlProps, JSX, PropsOf, VNode } from 'vdtree'
import type { AnyComponent } from 'vdtree/target'
interface Verdict<T> {
  isComponent: [T] extends [AnyComponent] ? (0 extends 1 & T ? 'no' : 'yes') : 'no'
  props: PropsOf<T>
  members: { [K in keyof T]: Verdict<T[K]> }
}
type Names<T> = T extends unknown ? keyof T : never
export type Verdicts = { ENTRIES }
export type Tags = HTMLElementTagNameMap
// Among the names of a tag, the pattern for custom events swallows onClick and its kind.
export type Attributes = Record<Names<JSX.IntrinsicElements[keyof Tags | 'svg']>, 1> & Record<keyof Common, 1>
export type Tree = VNode
export type Bound = Binding<any>
export type Common = HtmlProps<HTMLElement>
`

function checkEntry(entry: string): void {
  const stats = statSync(entry, { throwIfNoEntry: false })
  if (!stats) throw new Problem(`${shown(entry)}: there is no such file.`)
  if (!stats.isFile() || !/(?<!\.d)\.m?[jt]sx?$/.test(entry))
    throw new Problem(
      `${shown(entry)}: the entry must be a TypeScript or JavaScript module, such as src/index.ts.`,
    )
}

/** Names each module by its path from the folder that they all share. */
function nameModules(files: ts.SourceFile[]): Map<ts.SourceFile, string> {
  const paths = files.map(({ fileName }) => fileName.split('/'))
  let shared = 0
  while (paths.every((path) => shared < path.length - 1 && path[shared] === paths[0]![shared]))
    shared++
  const modules = new Map<ts.SourceFile, string>()
  const taken = new Set<string>()
  files.forEach((file, index) => {
    // A name goes into URLs and import statements.
    let name = paths[index]!.slice(shared)
      .join('/')
      .replace(/\.\w+$/, '')
      .replace(/[^\w./-]/g, '_')
    while (taken.has(name.toLowerCase())) name += '_'
    taken.add(name.toLowerCase())
    modules.set(file, name)
  })
  return modules
}

/** Reads and checks everything that the entry imports. */
export function loadLibrary({ entry, entries, out }: BuildOptions, inputs: Set<string>): Library {
  const paths = [...entries.values()]
  paths.forEach(checkEntry)
  const config = tsConfigFor(entry, inputs)
  checkDiagnostics(config.errors)
  // A config with no `include` takes in the last build's declarations too.
  const ambient = config.ambient.filter((file) => !resolve(file).startsWith(out + sep))
  // Nothing is written there. Without it, declarations for JavaScript would be said to overwrite sources.
  const declarationDir = join(dirname(entry), '.vdtree-types')
  const options = {
    ...config.options,
    declaration: true,
    emitDeclarationOnly: true,
    declarationDir,
  }
  const probe = join(dirname(entry), 'vdtree-probe.mts')
  const verdicts = [...entries].map(([name, path]) => {
    const specifier = `./${relative(dirname(entry), path)
      .replaceAll('\\', '/')
      .replace(/\.(m?)[jt]sx?$/, '.$1js')}`
    return `'/${name}': Verdict<typeof import(${JSON.stringify(specifier)})>['members']`
  })
  const added = new Map([
    [probe, PROBE.replace('ENTRIES', () => verdicts.join('; '))],
    [join(dirname(entry), 'vdtree-assets.d.ts'), ASSET_MODULES],
  ])
  if (
    !ts.resolveModuleName(
      'vdtree',
      probe,
      options,
      ts.sys,
      undefined,
      undefined,
      ts.ModuleKind.ESNext,
    ).resolvedModule
  )
    throw new Problem(
      `${shown(entry)}: vdtree is not installed here, or "moduleResolution" in tsconfig.json is not "bundler" or "nodenext".`,
    )

  const { program, kept } = createProgram([...paths, ...ambient], added, options, inputs)
  const probeFile = program.getSourceFile(probe)!
  const own = program
    .getSourceFiles()
    .filter(
      (file) => file !== probeFile && !file.isDeclarationFile && !file.fileName.endsWith('.json'),
    )
    .filter(
      (file) => !file.fileName.includes('/node_modules/') || paths.includes(resolve(file.fileName)),
    )
  checkDiagnostics([
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => program.getSyntacticDiagnostics(file)),
  ])
  checkDiagnostics([
    ...program.getGlobalDiagnostics(),
    ...own.flatMap((file) => kept(file, 'errors', () => program.getSemanticDiagnostics(file))),
  ])

  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(probeFile)!)
  return {
    program,
    checker,
    entry: program.getSourceFile(entry)!,
    entries: new Map([...entries].map(([name, path]) => [name, program.getSourceFile(path)!])),
    kept,
    modules: nameModules(own),
    typeNamed: (name) =>
      checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!),
  }
}
