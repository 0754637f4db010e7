import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Project, Versions } from '../project/manifest'
import { isRuntime } from '../project/own'
import { readText } from '../project/text'
import type { Assets } from '../styles/assets'
import type { Exports } from '../targets/module'
import type { Files } from './files'
import type { RuntimeNeeds } from './runtime'

/** What describes a package, as opposed to how it is made. */
const CARRIED =
  /^(description|keywords|homepage|bugs|license|author|contributors|funding|repository|publishConfig|engines)$/

/** `vdtree-packages` is what a git install is called. */
function withoutRuntime(versions: Versions = {}): Versions {
  return Object.fromEntries(
    Object.entries(versions).filter(([name]) => !isRuntime(name) && name !== 'vdtree-packages'),
  )
}

/** Adds `package.json`, and the project's read-me and licence. */
export function addPackage(
  files: Files,
  assets: Assets,
  { root, name, manifest }: Project,
  exports: Exports,
  needs: RuntimeNeeds,
  inputs: Set<string>,
): void {
  const ifThere = (path: string): string | undefined => (files.has(path) ? path : undefined)
  // A Svelte user is not handed React.
  const frameworks = Object.keys(needs.peerDependencies).map((peer) => [peer, { optional: true }])
  const fields = {
    name,
    version: manifest.version ?? '0.0.0',
    ...Object.fromEntries(Object.entries(manifest).filter(([field]) => CARRIED.test(field))),
    engines: { node: '>=18', ...manifest.engines },
    type: 'module',
    sideEffects: manifest.sideEffects === true || ['./element/**/*.js', '**/*.css'],
    // For tools that do not read `exports`.
    main: './index.js',
    types: './index.d.ts',
    customElements: ifThere('custom-elements.json'),
    'web-types': ifThere('web-types.json'),
    files: [
      ...new Set([...files.keys(), ...assets.keys()].map((path) => path.split('/')[0])),
    ].sort(),
    exports: {
      ...exports,
      ...(files.has('custom-elements.json') && {
        './custom-elements.json': './custom-elements.json',
      }),
      './package.json': './package.json',
    },
    imports: needs.imports,
    dependencies: { ...needs.dependencies, ...withoutRuntime(manifest.dependencies) },
    optionalDependencies: withoutRuntime(manifest.optionalDependencies),
    peerDependencies: { ...needs.peerDependencies, ...withoutRuntime(manifest.peerDependencies) },
    peerDependenciesMeta: { ...Object.fromEntries(frameworks), ...manifest.peerDependenciesMeta },
  }
  const filled = Object.entries(fields).filter(([, value]) => JSON.stringify(value) !== '{}')
  files.set('package.json', `${JSON.stringify(Object.fromEntries(filled), null, 2)}\n`)

  for (const file of readdirSync(root, { withFileTypes: true })) {
    if (!file.isFile() || !/^(readme|licen[cs]e)(\.(md|txt))?$/i.test(file.name)) continue
    inputs.add(join(root, file.name))
    files.set(file.name, readText(join(root, file.name))!)
  }
}
