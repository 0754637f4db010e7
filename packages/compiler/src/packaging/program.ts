import { statSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../diagnostics'
import { Problem, shown } from '../problem'
import { readText } from '../project/text'
import { tsConfigFor } from '../project/tsconfig'

/** A library's source, once it has passed the type checker. */
export interface Library {
  program: ts.Program
  checker: ts.TypeChecker
  entry: ts.SourceFile
  /** Its own modules, each with its name in the output, which has no extension. */
  modules: Map<ts.SourceFile, string>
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
export type Verdicts = Verdict<typeof import(ENTRY)>['members']
export type Tags = HTMLElementTagNameMap
// Among the names of a tag, the pattern for custom events swallows onClick and its kind.
export type Attributes = Record<Names<JSX.IntrinsicElements[keyof Tags | 'svg']>, 1> & Record<keyof Common, 1>
export type Tree = VNode
export type Bound = Binding<any>
export type Common = HtmlProps<HTMLElement>
`

/** Parsing TypeScript's own libraries is most of a small build, so a watch does it once. */
const parsed = new Map<string, ts.SourceFile | undefined>()

function createHost(
  options: ts.CompilerOptions,
  probe: string,
  text: string,
  inputs: Set<string>,
): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true)
  const { getSourceFile } = host
  host.getSourceFile = (name, version, ...rest) => {
    if (resolve(name) === probe) return ts.createSourceFile(name, text, version, true)
    if (/node_modules\/typescript\/lib\//.test(name)) {
      if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version, ...rest))
      return parsed.get(name)
    }
    if (name.includes('/node_modules/')) return getSourceFile(name, version, ...rest)
    inputs.add(name)
    const source = readText(name)
    return source === undefined ? undefined : ts.createSourceFile(name, source, version, true)
  }
  return host
}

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
export function loadLibrary(entry: string, out: string, inputs: Set<string>): Library {
  checkEntry(entry)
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
  const specifier = `./${basename(entry).replace(/\.(m?)[jt]sx?$/, '.$1js')}`
  const host = createHost(
    options,
    probe,
    PROBE.replace('ENTRY', () => JSON.stringify(specifier)),
    inputs,
  )
  if (
    !ts.resolveModuleName(
      'vdtree',
      probe,
      options,
      host,
      undefined,
      undefined,
      ts.ModuleKind.ESNext,
    ).resolvedModule
  )
    throw new Problem(
      `${shown(entry)}: vdtree is not installed here, or "moduleResolution" in tsconfig.json is not "bundler" or "nodenext".`,
    )

  const program = ts.createProgram([entry, probe, ...ambient], options, host)
  const probeFile = program.getSourceFile(probe)!
  const own = program
    .getSourceFiles()
    .filter(
      (file) => file !== probeFile && !file.isDeclarationFile && !file.fileName.endsWith('.json'),
    )
    .filter((file) => !file.fileName.includes('/node_modules/') || resolve(file.fileName) === entry)
  checkDiagnostics([
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => program.getSyntacticDiagnostics(file)),
  ])
  checkDiagnostics([
    ...program.getGlobalDiagnostics(),
    ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
  ])

  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(probeFile)!)
  return {
    program,
    checker,
    entry: program.getSourceFile(entry)!,
    modules: nameModules(own),
    typeNamed: (name) =>
      checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!),
  }
}
