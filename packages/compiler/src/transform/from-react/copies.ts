// A library from React is bundled twice: on vdtree, and as a copy on React itself. A module that never
// leads to React has no copy, so that all of the package's exports share its state.
import { realpathSync } from 'node:fs'
import ts from 'typescript'
import { specifiersOf } from '../../common/specifiers'
import { walk } from '../../common/syntax'
import { findInstalled } from '../../read/installed'
import { packageOf } from '../../read/manifest'
import type { Library } from '../../read/program'
import { isOfReact, reactUsers } from '../../read/react'

export interface ReactUse {
  /** The real paths of the library's own modules that lead to React. */
  modules: Set<string>
  /** Whether a file does: one of those, or one of a package that depends on React. */
  has(path: string): boolean
  /** Whether a file is one of the library's own modules. */
  isOwn(path: string): boolean
}

export function findReactUse({ modules, names, resolve }: Library): ReactUse {
  const usesReact = reactUsers()
  const found = new Set<string>()
  const importers = new Map<string, string[]>()
  for (const file of modules.keys()) {
    const path = realpathSync(file.fileName)
    walk(
      file,
      (node) => (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) && found.add(path),
    )
    for (const { text } of specifiersOf(file)) {
      const { resolvedFileName: to, isExternalLibraryImport } =
        resolve(text, file.fileName).resolvedModule ?? {}
      const folder = /^[@\w]/.test(text) && findInstalled(packageOf(text), path)
      if (isOfReact(text) || (folder && usesReact(folder))) found.add(path)
      else if (to && !isExternalLibraryImport)
        importers.set(realpathSync(to), [...(importers.get(realpathSync(to)) ?? []), path])
    }
  }
  for (const path of found) for (const other of importers.get(path) ?? []) found.add(other)
  const own = new Set([...modules.keys()].map(({ fileName }) => realpathSync(fileName)))
  function has(path: string): boolean {
    const folder = !own.has(path) && names.packageAt(path)?.[0]
    return folder ? usesReact(folder) : found.has(path)
  }
  return { modules: found, has, isOwn: (path) => own.has(path) }
}
