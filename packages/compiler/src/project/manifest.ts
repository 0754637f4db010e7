import { dirname } from 'node:path'
import ts from 'typescript'
import { Problem } from '../problem'
import { readJson } from './text'

export type Versions = Record<string, string>

/** The parts of a `package.json` that are read by name. */
export interface Manifest {
  name?: string
  version?: string
  sideEffects?: unknown
  exports?: Record<string, Record<string, string>>
  imports?: Record<string, string | Record<string, string>>
  dependencies?: Versions
  optionalDependencies?: Versions
  peerDependencies?: Versions
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
}

export interface Project {
  /** The folder of the `package.json`, or else of the entry. */
  root: string
  manifest: Manifest
  name: string
}

/** The package that the entry is part of. `name` takes the place of its own. */
export function findProject(entry: string, name: string | undefined, inputs: Set<string>): Project {
  const path = ts.findConfigFile(dirname(entry), ts.sys.fileExists, 'package.json')
  if (path) inputs.add(path)
  const manifest = path ? readJson<Manifest>(path) : {}
  name ??= manifest.name
  if (!name) throw new Problem('The package needs a name: put one in package.json, or give --name.')
  if (!/^(@[a-z\d~-][\w.~-]*\/)?[a-z\d~-][a-z\d_.~-]*$/.test(name))
    throw new Problem(`"${name}" is not a name that npm takes. Use lower case and no spaces.`)
  return { root: dirname(path ?? entry), manifest, name }
}

/** `@scope/name` of `@scope/name/path`. */
export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}
