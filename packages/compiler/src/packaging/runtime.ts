// A built package carries its own copy of vdtree, so that its users install nothing else.

import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Problem } from '../problem'
import { packageOf, type Manifest, type Versions } from '../project/manifest'
import { readJson } from '../project/text'
import { mapSpecifiers, specifierFor, type Files } from './files'

const OWN_FOLDER = dirname(dirname(fileURLToPath(import.meta.url)))

export function isRuntime(specifier: string): boolean {
  return /^vdtree(-(dom|ssr|react|svelte|vue|element|logic|webgl|compiler))?$/.test(
    packageOf(specifier),
  )
}

/** What the copied files need of the package that holds them. */
export interface RuntimeNeeds {
  dependencies: Versions
  peerDependencies: Versions
  imports: Record<string, Record<string, string>>
}

interface Installed {
  name: string
  folder: string
  manifest: Manifest
}

function findPackage(name: string, entry: string): Installed {
  const folders = [entry, import.meta.url].flatMap(
    (from) => createRequire(from).resolve.paths(name) ?? [],
  )
  const folder =
    name === 'vdtree-compiler'
      ? OWN_FOLDER
      : folders.map((at) => join(at, name)).find((at) => existsSync(at))
  if (!folder)
    throw new Problem(
      `${name} is not installed. Install it, or leave its target out with --targets.`,
    )
  return { name, folder: realpathSync(folder), manifest: readJson(join(folder, 'package.json')) }
}

/** What one of vdtree's packages imports here. The wrappers bring the parts that these leave out. */
function leanerFor(specifier: string, importer: string, rendersItself: boolean): string {
  if (specifier === 'vdtree/target' && !rendersItself) return 'vdtree/#target'
  return specifier === 'vdtree-dom/embed' && importer === 'vdtree-svelte'
    ? 'vdtree-dom/#built'
    : specifier
}

/** Copies what the files import from vdtree's packages, and no more, into `runtime/`, and points them there. */
export function addRuntime(files: Files, entry: string): RuntimeNeeds {
  const needs: RuntimeNeeds = { dependencies: {}, peerDependencies: {}, imports: {} }
  const packages = new Map<string, Installed>()
  // A library that imports a target can show a tree with no wrapper in between.
  const rendersItself = [...files].some(
    ([path, text]) => /^lib\/.*\.js$/.test(path) && /["']vdtree-(?!compiler)/.test(text),
  )

  /** Copies a module, or its declarations, and returns the path by which it is imported. */
  function copy(from: Installed, module: string, asTypes: boolean): string {
    const placeOf = (path: string): string =>
      posix.join('runtime', from.name, posix.relative('dist', path))
    const source = asTypes ? module.replace(/\.js$/, '.d.ts') : module
    const path = placeOf(source)
    if (!files.has(path)) {
      files.set(path, '')
      files.set(path, link(path, readFileSync(join(from.folder, source), 'utf8'), from, source))
      const map = join(from.folder, `${source}.map`)
      if (existsSync(map)) files.set(`${path}.map`, readFileSync(map, 'utf8'))
    }
    return placeOf(module)
  }

  function copyExport(specifier: string, asTypes: boolean): string {
    const name = packageOf(specifier)
    if (!packages.has(name)) packages.set(name, findPackage(name, entry))
    const from = packages.get(name)!
    const path = specifier.slice(name.length)
    // `vdtree-react/#built` is one of that package's own `imports`, which no user can reach.
    const module = path.startsWith('/#')
      ? (from.manifest.imports?.[path.slice(1)] as string | undefined)
      : from.manifest.exports?.[`.${path}`]?.default
    if (!module) throw new Problem(`"${specifier}" is not something that ${name} exports.`)
    return copy(from, module, asTypes)
  }

  function link(path: string, text: string, from?: Installed, source?: string): string {
    const asTypes = path.endsWith('.d.ts')
    return mapSpecifiers(text, (written) => {
      const specifier = from && !asTypes ? leanerFor(written, from.name, rendersItself) : written
      if (isRuntime(specifier)) return specifierFor(path, copyExport(specifier, asTypes))
      if (!from) return specifier
      const { imports, dependencies, peerDependencies } = from.manifest
      const name = packageOf(specifier)
      if (specifier.startsWith('.'))
        copy(from, posix.join(posix.dirname(source!), specifier), asTypes)
      else if (imports?.[specifier]) {
        const branches = Object.entries(imports[specifier])
        needs.imports[specifier] = Object.fromEntries(
          branches.map(([when, module]) => [when, `./${copy(from, module, asTypes)}`]),
        )
      } else if (dependencies?.[name]) needs.dependencies[name] = dependencies[name]
      else if (peerDependencies?.[name]) needs.peerDependencies[name] = peerDependencies[name]
      return specifier
    })
  }

  for (const [path, text] of [...files])
    if (/\.(js|ts|svelte)$/.test(path)) files.set(path, link(path, text))
  files.set('runtime/LICENSE', readFileSync(join(OWN_FOLDER, 'LICENSE'), 'utf8'))
  return needs
}
