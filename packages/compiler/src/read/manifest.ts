import { dirname } from 'node:path'
import ts from 'typescript'
import { Problem, shown } from '../common/problem'
import { readJson } from './text'

export type Versions = Record<string, string>

/** The parts of a `package.json` that are read by name. */
export interface Manifest {
  name?: string
  version?: string
  private?: boolean
  engines?: Versions
  browser?: unknown
  publishConfig?: Record<string, unknown>
  sideEffects?: unknown
  exports?: Record<string, Record<string, string>>
  imports?: Record<string, string | Record<string, string>>
  dependencies?: Versions
  devDependencies?: Versions
  optionalDependencies?: Versions
  peerDependencies?: Versions
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
  vdtree?: unknown
}

export interface Project {
  /** The folder of the `package.json`, or else of the entry. */
  root: string
  manifest: Manifest
  name: string
}

/** The nearest `package.json` from a folder, and what it holds. */
export function findManifest(folder: string, inputs?: Set<string>): [string | undefined, Manifest] {
  const path = ts.findConfigFile(folder, ts.sys.fileExists, 'package.json')
  if (!path) return [undefined, {}]
  inputs?.add(path)
  const manifest = readJson<Manifest | null>(path)
  if (!manifest || typeof manifest !== 'object' || Array.isArray(manifest))
    throw new Problem(`${shown(path)}: this is not a JSON object.`)
  return [path, manifest]
}

export function checkName(name: string): void {
  if (!/^(@[a-z\d~-][\w.~-]*\/)?[a-z\d~-][a-z\d_.~-]*$/.test(name))
    throw new Problem(`"${name}" is not a name that npm takes. Use lower case and no spaces.`)
}

/** The package that the entry is part of. `name` takes the place of its own. */
export function findProject(entry: string, name: string | undefined, inputs: Set<string>): Project {
  const [path, manifest] = findManifest(dirname(entry), inputs)
  name ??= manifest.name
  if (!name) throw new Problem('The package needs a name: put one in package.json, or give --name.')
  checkName(name)
  return { root: dirname(path ?? entry), manifest, name }
}

/** `@scope/name` of `@scope/name/path`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

/** What a package's users get installed with it. */
export function dependenciesOf(manifest: Manifest): Versions {
  return {
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  }
}

/** Whether a specifier is of one of those. */
export function isDependency(specifier: string, manifest: Manifest): boolean {
  return Object.hasOwn(dependenciesOf(manifest), packageOf(specifier))
}
