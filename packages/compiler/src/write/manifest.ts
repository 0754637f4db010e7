import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Project } from '../read/manifest'
import { readText } from '../read/text'
import type { Dependencies } from '../read/versions'
import type { Assets } from '../transform/styles/assets'
import type { Exports } from '../emit/module'
import type { Files } from '../common/files'
import type { RuntimeNeeds } from './link'

/** What describes a package, as opposed to how it is made. */
const CARRIED =
  /^(description|keywords|homepage|bugs|license|author|contributors|funding|repository)$/

/** npm's. pnpm and Yarn have others, which are about the sources' folder. */
const FOR_PUBLISHING = /^(access|tag|provenance|(@.*:)?registry)$/

const OLDEST_NODE = 20

/** A range of Node's versions, less those on which the run time does not work. */
function nodeRange(range = '*'): string {
  const parts = range.split('||').flatMap((part) => {
    if (parseInt(/\d+/.exec(part)?.[0] ?? '0') >= OLDEST_NODE && !/^\s*</.test(part))
      return part.trim()
    const end = /<=?\s*(\d+)\S*/.exec(part)
    const isOpen = /^\s*([>*x]|$)/.test(part) && !end
    return isOpen || +(end?.[1] ?? 0) > OLDEST_NODE
      ? `>=${OLDEST_NODE} ${end?.[0] ?? ''}`.trim()
      : []
  })
  return parts.join(' || ') || `>=${OLDEST_NODE}`
}

export interface Parts {
  assets: Assets
  exports: Exports
  needs: RuntimeNeeds
  dependencies: Dependencies
  /** The modules that do something by being loaded. */
  effects: string[]
  /** The library is written in React. */
  isReact: boolean
}

/** Only React's users need React itself, but every host's types are made from React's. */
function withReactAsPeer({ needs, dependencies, ...parts }: Parts): Parts {
  const { react, 'react-dom': dom, '@types/react': _, ...others } = dependencies.dependencies
  const range = react ?? '^18.0.0 || ^19.0.0'
  return {
    ...parts,
    needs: {
      ...needs,
      peerDependencies: { ...needs.peerDependencies, react: range, 'react-dom': dom ?? range },
    },
    dependencies: {
      ...dependencies,
      dependencies: others,
      peerDependencies: { '@types/react': '*', ...dependencies.peerDependencies },
    },
  }
}

/** Adds `package.json`, and the project's read-me and licence. */
export function addPackage(
  files: Files,
  { root, name, manifest }: Project,
  parts: Parts,
  inputs: Set<string>,
): void {
  const { assets, exports, needs, dependencies, effects } = parts.isReact
    ? withReactAsPeer(parts)
    : parts
  const publishing = Object.entries(manifest.publishConfig ?? {})
  const definitions = [
    'element',
    ...(files.has('server/element/index.js') ? ['server/element'] : []),
  ]
  const ifThere = (path: string): string | undefined => (files.has(path) ? path : undefined)
  // A Svelte user is not handed React.
  const frameworks = Object.keys(needs.peerDependencies).map((peer) => [peer, { optional: true }])
  const fields = {
    name,
    version: manifest.version ?? '0.0.0',
    ...Object.fromEntries(Object.entries(manifest).filter(([field]) => CARRIED.test(field))),
    publishConfig: Object.fromEntries(publishing.filter(([field]) => FOR_PUBLISHING.test(field))),
    engines: { ...manifest.engines, node: nodeRange(manifest.engines?.node) },
    type: 'module',
    sideEffects: manifest.sideEffects === true || [
      ...definitions.map((folder) => `./${folder}/**/*.js`),
      '**/*.css',
      ...effects.sort().map((path) => `./${path}`),
    ],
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
    dependencies: { ...needs.dependencies, ...dependencies.dependencies },
    optionalDependencies: dependencies.optionalDependencies,
    peerDependencies: { ...needs.peerDependencies, ...dependencies.peerDependencies },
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
