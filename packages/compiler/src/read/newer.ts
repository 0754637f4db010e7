// A `tsconfig.json` that was written for a newer TypeScript than the one that the compiler has.

import { join } from 'node:path'
import ts from 'typescript'
import { findInstalled } from './installed'
import type { Manifest } from './manifest'
import { readJson } from './text'

const UNKNOWN_OPTION = [5023, 5025]
const UNKNOWN_VALUE = 6046
const NEW_OPTIONS = /^(stableTypeOrdering|checkers|singleThreaded|deduplicatePackages)$/
const NEW_EDITION = /^es(20(2[5-9]|[3-9]\d)\b|next\.)/i

/** The version of the TypeScript that a file's project has installed, if it is a later major. */
export function newerTypeScript(file: string): string | undefined {
  const folder = findInstalled('typescript', file)
  const version = folder && readJson<Manifest>(join(folder, 'package.json')).version
  return version && parseInt(version) > parseInt(ts.version) ? version : undefined
}

/** What goes under the errors of a check that the project's own TypeScript might have passed. */
export function noteOnVersion(newer: string | undefined): string {
  return `vdtree checks types with its own TypeScript, ${ts.versionMajorMinor}${newer ? `, and not with the project's ${newer}` : ''}.`
}

/** The nearest options that ours has, and the errors that remain. */
export function adaptToOurs(
  given: ts.CompilerOptions,
  diagnostics: readonly ts.Diagnostic[],
  isNewer: boolean,
): [ts.CompilerOptions, ts.Diagnostic[]] {
  const options: ts.CompilerOptions = { ...given, ignoreDeprecations: '5.0' }
  const errors = diagnostics.filter(({ code, file, start = 0, length = 0, messageText }) => {
    const written = file?.text.slice(start + 1, start + length - 1) ?? ''
    if (UNKNOWN_OPTION.includes(code)) return !NEW_OPTIONS.test(written)
    if (code !== UNKNOWN_VALUE || !NEW_EDITION.test(written)) return true
    if (`${messageText}`.includes("'--lib'"))
      options.lib = [...(options.lib ?? []), 'lib.esnext.d.ts']
    else options.target = ts.ScriptTarget.ESNext
    return false
  })
  // From version 6 on, `dom` holds these.
  if (options.lib?.includes('lib.dom.d.ts'))
    options.lib = [...options.lib, 'lib.dom.iterable.d.ts', 'lib.dom.asynciterable.d.ts']
  if (isNewer) {
    options.strict ??= true
    options.target ??= ts.ScriptTarget.ESNext
    options.types ??= []
  }
  if (options.types?.includes('*')) options.types = undefined
  const isForBundler = options.moduleResolution === ts.ModuleResolutionKind.Bundler
  if (isForBundler && (options.module ?? 0) < ts.ModuleKind.ES2015)
    options.module = ts.ModuleKind.ESNext
  return [options, errors]
}
