// The built libraries that a library imports.

import { join, resolve } from 'node:path'
import type { Metafile, Plugin } from 'esbuild'
import { findBuilt, originalOf, type BuiltLibrary } from '../project/built'
import { packageOf, type Manifest } from '../project/manifest'
import { findOwn, isRuntime } from '../project/own'
import { readJson } from '../project/text'

/** The specifier of the module of vdtree's that a file in a built library is a copy of. */
export function specifierOfCopy(path: string, from: string): string | undefined {
  const [name, file] = originalOf(path) ?? []
  const folder = name && findOwn(name, from)
  if (!folder) return undefined
  const { exports = {}, imports = {} } = readJson<Manifest>(join(folder, 'package.json'))
  const module = `./dist/${file!.replace(/\.d\.ts$/, '.js')}`
  const [key] =
    Object.entries({ ...exports, ...imports }).find(
      ([, to]) => (typeof to === 'string' ? to : to.default) === module,
    ) ?? []
  return key && name + key.replace(/^\./, '').replace(/^#/, '/#')
}

/** A built library that is bundled, being no dependency, runs on this one's vdtree. */
export const ownRuntime: Plugin = {
  name: 'vdtree-own-runtime',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\/runtime\/vdtree/ }, ({ path, resolveDir, importer }) => {
      const specifier = specifierOfCopy(resolve(resolveDir, path), importer)
      return specifier ? { path: specifier, external: true } : undefined
    }),
}

/** Those that stay imports. The first one's copy of vdtree is the one that counts. */
export function findBases(graph: Metafile['inputs'], entry: string): BuiltLibrary[] {
  const names = Object.values(graph)
    .flatMap(({ imports }) => imports)
    .filter(
      ({ external, kind, path }) =>
        external && !/^(url-token|import-rule)$/.test(kind) && /^[@\w][^:]*$/.test(path),
    )
    .map(({ path }) => packageOf(path))
  return [...new Set(names)]
    .filter((name) => !isRuntime(name))
    .flatMap((name) => findBuilt(name, entry) ?? [])
    .sort((a, b) => b.modules.length - a.modules.length || a.name.localeCompare(b.name))
}

export function warnOfStrangers([base, ...others]: BuiltLibrary[]): string[] {
  return others
    .filter(({ owner }) => owner !== base!.owner)
    .map(
      ({ name }) =>
        `warning: ${name} and ${base!.name} each have their own vdtree, and this library runs on that of ${base!.name}. The hooks and components of ${name} will not work in it, unless ${name} moves to devDependencies, and so is bundled.`,
    )
}
