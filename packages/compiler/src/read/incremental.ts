// A program, made from the last one of this process, so that a watch redoes only what an edit concerns.

import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'
import { readText } from './text'
import type { Library } from './program'
import type { Resolve } from './resolve'

interface Known {
  file: ts.SourceFile
  /** Its text, or for a package's file the time of its last change. */
  version: string | number
  /** The files that it imports. */
  imports: string[]
  results: Map<string, unknown>
}

let last = { settings: '', known: new Map<string, Known>() }

/** Whether a file can change the types in those that do not import it. */
const isAmbient = (file: ts.SourceFile): boolean =>
  !ts.isExternalModule(file) || /\bdeclare\s+(global|module)\b/.test(file.text)

/** Forgets the results for the files that have changed, and for all that import them. */
function forget(before: Map<string, Known>, now: Map<string, Known>): void {
  const stale = new Set<string>()
  let isAll = false
  for (const name of new Set([...before.keys(), ...now.keys()])) {
    const pair = [before.get(name), now.get(name)]
    if (pair[0]?.file === pair[1]?.file && `${pair[0]!.imports}` === `${pair[1]!.imports}`) continue
    stale.add(name)
    isAll ||= pair.some((known) => known && isAmbient(known.file))
  }
  for (let size = 0; size < stale.size;) {
    size = stale.size
    for (const [name, { file, imports }] of now) {
      if (stale.has(name) || !imports.some((other) => stale.has(other))) continue
      stale.add(name)
      isAll ||= isAmbient(file)
    }
  }
  for (const [name, known] of now) if (isAll || stale.has(name)) known.results = new Map()
}

/** `added` has the text of the files that are not on the disk. `inputs` gets those that were read. */
export function createProgram(
  roots: string[],
  added: Map<string, string>,
  options: ts.CompilerOptions,
  resolveImport: Resolve,
  inputs: Set<string>,
): Pick<Library, 'program' | 'kept'> {
  const settings = JSON.stringify(options)
  const before = settings === last.settings ? last.known : new Map<string, Known>()
  const known = new Map<string, Known>()
  const host = ts.createCompilerHost(options, true)
  const { getSourceFile } = host

  host.getSourceFile = (name, language) => {
    const isOfPackage = name.includes('/node_modules/')
    const text =
      added.get(resolve(name)) ?? (isOfPackage ? undefined : (inputs.add(name), readText(name)))
    const version = text ?? statSync(name, { throwIfNoEntry: false })?.ctimeMs
    if (version === undefined) return undefined
    const old = before.get(name)
    const format = (language as ts.CreateSourceFileOptions).impliedNodeFormat
    const file =
      old?.version === version && old.file.impliedNodeFormat === format
        ? old.file
        : text === undefined
          ? getSourceFile(name, language)
          : ts.createSourceFile(name, text, language, true)
    if (file) known.set(name, { file, version, imports: [], results: old?.results ?? new Map() })
    return file
  }

  host.resolveModuleNameLiterals = (literals, importer, _reference, _options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options)
      const found = resolveImport(literal.text, importer, mode)
      known.get(importer)?.imports.push(found.resolvedModule?.resolvedFileName ?? '')
      return found
    })

  const program = ts.createProgram([...roots, ...added.keys()], options, host)
  forget(before, known)
  last = { settings, known }
  return {
    program,
    kept<T>(file: ts.SourceFile, what: string, work: () => T): T {
      const results = known.get(file.fileName)?.results
      if (!results) return work()
      if (!results.has(what)) results.set(what, work())
      return results.get(what) as T
    },
  }
}
