// A built package carries its own copy of vdtree, so that its users install nothing else.

import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { Problem } from '../common/problem'
import { FORMAT, SHARED, SHARED_INDEX, sharedBy, sharedName } from '../read/built'
import type { BuiltLibrary, Sharing } from '../read/built'
import { packageOf, type Manifest, type Versions } from '../read/manifest'
import { findOwn, isRuntime, OWN_FOLDER } from '../read/own'
import { readJson } from '../read/text'
import { specifierFor, type Files } from '../common/files'
import { mapSpecifiers, specifiersIn } from '../common/specifiers'

/** The first two have no state, and would bring dependencies. A library on top of another has no use for the others. */
const NOT_SHARED = [
  'vdtree/html',
  'vdtree-ssr/views',
  'vdtree/#rules',
  'vdtree-react/#compiled',
  'vdtree-react/#late',
  'vdtree-vue/#late',
]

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
  const folder = findOwn(name, entry)
  if (!folder)
    throw new Problem(
      `${name} is not installed. Install it, or leave its target out with --targets.`,
    )
  return { name, folder, manifest: readJson(join(folder, 'package.json')) }
}

/** A source map holds its sources, which it then names by paths beside itself. */
function mapInPackage(text: string): string {
  const map = JSON.parse(text) as { sources: string[] }
  return JSON.stringify({
    ...map,
    sources: map.sources.map((path) => path.replace(/^(\.\.\/)+/, '')),
  })
}

/** What one of vdtree's packages imports here. The wrappers bring the parts that these leave out. */
function leanerFor(specifier: string, importer: string, rendersItself: boolean): string {
  if (specifier === 'vdtree/target' && !rendersItself) return 'vdtree/#target'
  return specifier === 'vdtree-dom/embed' && /-(svelte|solid)$/.test(importer)
    ? 'vdtree-dom/#built'
    : specifier
}

/** The modules of a package that another library may need. */
function modulesOf({ name, manifest }: Installed): string[] {
  if (name === 'vdtree-compiler') return [`${name}/#compiled`, `${name}/#host`]
  const inner = Object.entries(manifest.imports ?? {}).filter(([, to]) => typeof to === 'string')
  return [
    ...Object.keys(manifest.exports!).map((path) => name + path.slice(1)),
    ...inner.map(([path]) => `${name}/${path}`),
  ].filter((specifier) => !NOT_SHARED.includes(specifier))
}

/**
 * Copies the packages of vdtree that the files import into `runtime/`, and points them there, or at
 * `base` for those that it has.
 */
export function addRuntime(
  files: Files,
  entry: string,
  library: string,
  base: BuiltLibrary | undefined,
): RuntimeNeeds {
  const needs: RuntimeNeeds = { dependencies: {}, peerDependencies: {}, imports: {} }
  const packages = new Map<string, Installed>()
  // A library that imports a target can show a tree with no wrapper in between.
  const rendersItself = [...files].some(
    ([path, text]) =>
      /^(server\/)?lib\/.*\.js$/.test(path) &&
      text.includes('vdtree-') &&
      specifiersIn(path, text).some(
        ({ text }) => isRuntime(text) && /^vdtree-(?!compiler|compat|react\/#)/.test(text),
      ),
  )

  /** The packages whose code is copied. */
  const running = new Set(['vdtree', 'vdtree-compiler'])

  function installed(name: string): Installed {
    if (!packages.has(name)) packages.set(name, findPackage(name, entry))
    return packages.get(name)!
  }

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
      if (existsSync(map)) files.set(`${path}.map`, mapInPackage(readFileSync(map, 'utf8')))
    }
    return placeOf(module)
  }

  function copyExport(specifier: string, asTypes: boolean): string {
    const name = packageOf(specifier)
    const from = installed(name)
    const path = specifier.slice(name.length)
    // `vdtree-react/#built` is one of that package's own `imports`, which no user can reach.
    const module = path.startsWith('/#')
      ? (from.manifest.imports?.[path.slice(1)] as string | undefined)
      : from.manifest.exports?.[`.${path}`]?.default
    if (!module) throw new Problem(`"${specifier}" is not something that ${name} exports.`)
    return copy(from, module, asTypes)
  }

  /** The specifier by which the file at `path` gets a module. Types are compared by shape, and need no sharing. */
  function reach(path: string, specifier: string): string {
    const asTypes = path.endsWith('ts')
    if (!asTypes && base?.modules.includes(specifier)) return sharedBy(base, specifier)
    // Each library that is written in React has its own layer, like its own React dependencies.
    if (!asTypes && !specifier.startsWith('vdtree-compat')) running.add(packageOf(specifier))
    return specifierFor(path, copyExport(specifier, asTypes))
  }

  function share(): void {
    const modules = new Set(base?.modules.filter(isRuntime))
    const add = (specifier: string): void => {
      const path = `${SHARED}/${sharedName(specifier)}.js`
      files.set(path, `export * from '${reach(path, specifier)}'\n`)
      modules.add(specifier)
    }
    modules.forEach(add)
    for (const name of running) modulesOf(installed(name)).forEach(add)
    if (files.has(`${SHARED}/styles.js`)) modules.add('styles')
    const sharing: Sharing = {
      format: FORMAT,
      owner: base?.owner ?? library,
      modules: [...modules].sort(),
    }
    files.set(SHARED_INDEX, `${JSON.stringify(sharing, null, 2)}\n`)
  }

  function link(path: string, text: string, from?: Installed, source?: string): string {
    const asTypes = path.endsWith('ts')
    return mapSpecifiers(path, text, (written) => {
      const specifier = from && !asTypes ? leanerFor(written, from.name, rendersItself) : written
      if (isRuntime(specifier)) return reach(path, specifier)
      if (!from) return specifier
      // That is `vdtree/html`, which needs only what `vdtree` exports.
      if (base && from.name === 'vdtree' && !asTypes && specifier.startsWith('.'))
        return sharedBy(base, 'vdtree')
      const { imports, dependencies, peerDependencies, version } = from.manifest
      // A package's copy of core's rules is needed only beside another release of core.
      if (
        specifier === './rules.js' &&
        !asTypes &&
        !base &&
        version === installed('vdtree').manifest.version
      )
        return reach(path, 'vdtree/#rules')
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
    if (/\.(js|c?ts|svelte)$/.test(path) && text.includes('vdtree'))
      files.set(path, link(path, text))
  share()
  files.set('runtime/LICENSE', readFileSync(join(OWN_FOLDER, 'LICENSE'), 'utf8'))
  return needs
}
