// The built libraries that a library imports.

import { findBuilt, type BuiltLibrary } from '../read/built'
import { packageOf } from '../read/manifest'
import type { Dependencies } from '../read/versions'
import { isRuntime } from '../read/own'

/** Those among the packages that stay imports. The first one's copy of vdtree is the one that counts. */
export function findBases(imports: string[], entry: string): BuiltLibrary[] {
  const names = imports.filter((specifier) => /^[@\w][^:]*$/.test(specifier)).map(packageOf)
  return [...new Set(names)]
    .filter((name) => !isRuntime(name))
    .flatMap((name) => findBuilt(name, entry) ?? [])
    .sort((a, b) => b.modules.length - a.modules.length || a.name.localeCompare(b.name))
}

/** Whether one may be found, for what must be settled before the imports are known. */
export function mayHaveBase(given: Dependencies, entry: string): boolean {
  const all = { ...given.dependencies, ...given.optionalDependencies, ...given.peerDependencies }
  return findBases(Object.keys(all), entry).length > 0
}

export function warnOfStrangers([base, ...others]: BuiltLibrary[]): string[] {
  return others
    .filter(({ owner }) => owner !== base!.owner)
    .map(
      ({ name }) =>
        `warning: ${name} and ${base!.name} each have their own vdtree, and this library runs on that of ${base!.name}. The hooks and components of ${name} will not work in it, unless ${name} moves to devDependencies, and so is bundled.`,
    )
}
