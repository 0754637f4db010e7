// What the type checker takes each import for.

import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { ENDINGS } from './assets'
import { specifierOfCopy } from './built'
import { isInstalledFile } from './installed'
import { isDependency, type Manifest } from './manifest'

export type Resolve = (
  specifier: string,
  importer: string,
  mode?: ts.ResolutionMode,
) => ts.ResolvedModuleWithFailedLookupLocations

/** TypeScript 6 allows these, and before it `paths` does the same. */
function slashImports({ imports = {} }: Manifest, root: string): ts.MapLike<string[]> {
  const entries = Object.entries(imports).flatMap(([name, to]) =>
    name.startsWith('#/') && typeof to === 'string' ? [[name, [resolve(root, to)]]] : [],
  )
  return Object.fromEntries(entries)
}

/** Whether a module is a package's that the library leaves alone, and not a source that it compiles. */
function isExternal(module: ts.ResolvedModuleFull, isDeclared: boolean): boolean | undefined {
  const { extension, resolvedFileName, isExternalLibraryImport } = module
  if (/^\.[cm]?tsx?$/.test(extension)) return isDeclared
  const isLinked = /jsx?$/.test(extension) && !isInstalledFile(resolvedFileName)
  return isLinked && !isDeclared ? false : isExternalLibraryImport
}

/** `inputs` gets the places where a missing module could turn up. */
export function createResolver(
  given: ts.CompilerOptions,
  entry: string,
  [path = entry, manifest]: [string | undefined, Manifest],
  inputs: Set<string>,
): Resolve {
  const options = {
    pathsBasePath: dirname(path),
    ...given,
    paths: { ...slashImports(manifest, dirname(path)), ...given.paths },
  }
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options)
  const host = { ...ts.sys, useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames }
  return (specifier, importer, mode) => {
    // A built library's `Child` and `Binding` must be the very types that the source has.
    const original =
      specifier.includes('/runtime/vdtree/') &&
      specifierOfCopy(resolve(dirname(importer), specifier), entry)
    const [name, from] = original ? [original, entry] : [specifier, importer]
    const found = ts.resolveModuleName(name, from, options, host, cache, undefined, mode)
    const { resolvedModule: module } = found
    if (module) {
      const isExternalLibraryImport = isExternal(module, isDependency(name, manifest))
      return { ...found, resolvedModule: { ...module, isExternalLibraryImport } }
    }
    const { failedLookupLocations = [] } = found as { failedLookupLocations?: string[] }
    const isCode = !ENDINGS.some(([ending]) => specifier.endsWith(ending))
    if (isCode && !isInstalledFile(importer)) for (const at of failedLookupLocations) inputs.add(at)
    return found
  }
}
