// A built library that depends on another runs on that one's copy of vdtree, and so shares its contexts and state.

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Problem, shown } from '../common/problem'
import { findInstalled } from './installed'
import { packageOf, type Manifest } from './manifest'
import { findOwn } from './own'
import { readJson } from './text'

/**
 * The version of what two libraries agree on: the names that the shared modules export, and the
 * shapes of templates and descriptions. A library must go on serving each one that has been released.
 */
export const FORMAT = 1

/** The folder of the modules that a library shares, and the export that leads there. */
export const SHARED = 'runtime/shared'
export const SHARED_EXPORT = `_runtime/${FORMAT}`
export const SHARED_INDEX = `${SHARED}/index.json`

export interface Sharing {
  format: number
  /** The library whose copy of vdtree it is. */
  owner: string
  /** The specifier of each module of vdtree that it shares, and `styles` if it has any for shadow roots. */
  modules: string[]
}

export type BuiltLibrary = Sharing & { name: string; folder: string }

/** The name of the file by which a library shares a module. */
export const sharedName = (specifier: string): string =>
  specifier.replace('/', '.').replace('#', '_')

export const sharedBy = ({ name }: BuiltLibrary, specifier: string): string =>
  `${name}/${SHARED_EXPORT}/${sharedName(specifier)}`

/** The library that a specifier is of, if `vdtree build` has made it. */
export function findBuilt(specifier: string, importer: string): BuiltLibrary | undefined {
  const name = packageOf(specifier)
  const folder = findInstalled(name, importer)
  if (!folder || !existsSync(join(folder, SHARED_INDEX))) return undefined
  const sharing = readJson<Sharing | null>(join(folder, SHARED_INDEX))
  if (sharing?.format !== FORMAT || !Array.isArray(sharing.modules))
    throw new Problem(
      `${shown(join(folder, SHARED_INDEX))}: ${name} was built by another version of vdtree, and cannot share its state. Use the same one for both libraries.`,
    )
  return { ...sharing, name, folder }
}

/** For a file in a built library's copy of vdtree: its package, and its path in that package's `dist`. */
export function originalOf(path: string): [name: string, file: string] | undefined {
  const [, folder, name, file] =
    /^(.*)\/runtime\/(vdtree[\w-]*)\/(.*)$/.exec(path.replaceAll('\\', '/')) ?? []
  return folder && existsSync(join(folder, SHARED_INDEX)) ? [name!, file!] : undefined
}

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
