import { statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../common/diagnostics'
import { Problem, shown } from '../common/problem'
import type { BuildOptions } from './options'
import { tsConfigFor } from './tsconfig'
import { ASSET_MODULES } from './assets'
import { createProgram } from './incremental'
import { isInstalledFile } from './installed'
import { findManifest } from './manifest'
import { Names } from './names'
import { noteOnVersion } from './newer'
import { explainTag } from './foreign-tag'
import { createResolver, type Resolve } from './resolve'

/** A library's source, once it has passed the type checker. */
export interface Library {
  program: ts.Program
  checker: ts.TypeChecker
  entry: ts.SourceFile
  /** By name, with the main one first. */
  entries: Map<string, ts.SourceFile>
  /** Its own modules, each with its name in the output, which has no extension. */
  modules: Map<ts.SourceFile, string>
  names: Names
  resolve: Resolve
  /** What has been worked out for a module, in this build or in one since which nothing that it imports has changed. */
  kept<T>(file: ts.SourceFile, what: string, work: () => T): T
  /** It is written in React. */
  isReact: boolean
  /** The names of the props of all elements. */
  attributes: Set<string>
  /** The type of that name in `PROBE`. */
  typeNamed(name: 'Verdicts' | 'Tree' | 'Bound' | 'Common' | 'Tags' | 'Elements'): ts.Type
}

/** A module that is added to the program, so that TypeScript itself says what the exports are. */
const PROBE = `
import type { Binding, HtmlProps, JSX, TagProps, VNode } from 'vdtree'
interface Verdict<T> {
  isComponent: [T] extends [AnyComponent] ? (0 extends 1 & T ? 'no' : 'yes') : 'no'
  props: PropsOf<T>
  members: { [K in keyof T]: Verdict<T[K]> }
}
type Names<T> = T extends unknown ? keyof T : never
export type Verdicts = { ENTRIES }
export type Tags = HTMLElementTagNameMap & Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap>
export type Elements = { [Tag in keyof Tags]: TagProps<Tag> }
// Among the names of a tag, the pattern for custom events swallows onClick and its kind.
export type Attributes = Record<Names<JSX.IntrinsicElements[keyof HTMLElementTagNameMap | 'svg']>, 1> & Record<keyof Common, 1>
export type Tree = VNode
export type Bound = Binding<any>
export type Common = HtmlProps<HTMLElement>
`

const OF_VDTREE = `import type { PropsOf } from 'vdtree'
import type { AnyComponent } from 'vdtree/target'`

const OF_REACT = `import type { JSXElementConstructor, Ref } from 'react'
type AnyComponent = JSXElementConstructor<any>
type PropsOf<T> = T extends new (props: infer P, ...rest: never) => infer I ? P & { ref?: Ref<I> }
  : T extends (props: infer P, ...rest: never) => unknown ? (unknown extends P ? {} : P) : {}`

function checkEntry(entry: string): void {
  const stats = statSync(entry, { throwIfNoEntry: false })
  if (!stats) throw new Problem(`${shown(entry)}: there is no such file.`)
  if (!stats.isFile() || !/(?<!\.d)\.m?[jt]sx?$/.test(entry))
    throw new Problem(
      `${shown(entry)}: the entry must be a TypeScript or JavaScript module, such as src/index.ts.`,
    )
}

/** Reads and checks everything that the entry imports. */
export function loadLibrary(
  { entry, entries, out, isReact }: BuildOptions,
  inputs: Set<string>,
): Library {
  const paths = [...entries.values()]
  paths.forEach(checkEntry)
  const config = tsConfigFor(entry, inputs, isReact)
  checkDiagnostics(config.errors, noteOnVersion(config.newer))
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
    [probe, (isReact ? OF_REACT : OF_VDTREE) + PROBE.replace('ENTRIES', () => verdicts.join('; '))],
    [join(dirname(entry), 'vdtree-assets.d.ts'), ASSET_MODULES],
  ])
  const manifest = findManifest(dirname(entry), inputs)
  const resolveImport = createResolver(config.forResolving, entry, manifest, inputs)
  const core = resolveImport('vdtree', probe, ts.ModuleKind.ESNext).resolvedModule
  if (!core)
    throw new Problem(
      `${shown(entry)}: vdtree is not installed here, or "moduleResolution" in tsconfig.json is not "bundler" or "nodenext".`,
    )

  if (isReact && !resolveImport('react', probe).resolvedModule?.extension.startsWith('.d.'))
    throw new Problem(`${shown(entry)}: --from react needs React's types. Install @types/react.`)

  const roots = [...paths, ...ambient]
  const { program, kept } = createProgram(roots, added, options, resolveImport, inputs)
  const probeFile = program.getSourceFile(probe)!
  const own = program
    .getSourceFiles()
    .filter((file) => file !== probeFile && !file.isDeclarationFile)
    .filter(
      (file) => !file.fileName.endsWith('.json') && !program.isSourceFileFromExternalLibrary(file),
    )
  // An installed package's sources were written for other settings.
  const checked = own.filter(
    ({ fileName }) => !isInstalledFile(fileName) || paths.includes(resolve(fileName)),
  )
  const note = config.newer && noteOnVersion(config.newer)
  checkDiagnostics(program.getOptionsDiagnostics(), noteOnVersion(config.newer))
  checkDiagnostics(
    checked.flatMap((file) => program.getSyntacticDiagnostics(file)),
    note,
  )
  checkDiagnostics(
    [
      ...program.getGlobalDiagnostics(),
      ...checked.flatMap((file) =>
        kept(file, 'errors', () =>
          program
            .getSemanticDiagnostics(file)
            .map((one) => (isReact ? one : explainTag(one, program))),
        ),
      ),
    ],
    note,
  )

  const names = new Names(
    entry,
    own.map(({ fileName }) => fileName),
  )
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(probeFile)!)
  const typeNamed = (name: string): ts.Type =>
    checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name)!)
  const readAttributes = (): Set<string> =>
    new Set(
      typeNamed('Attributes')
        .getProperties()
        .map(({ name }) => name),
    )
  return {
    program,
    checker,
    entry: program.getSourceFile(entry)!,
    entries: new Map([...entries].map(([name, path]) => [name, program.getSourceFile(path)!])),
    kept,
    modules: new Map(own.map((file) => [file, names.of(file.fileName)])),
    names,
    resolve: resolveImport,
    typeNamed,
    isReact,
    attributes: kept(program.getSourceFile(core.resolvedFileName)!, 'attributes', readAttributes),
  }
}
