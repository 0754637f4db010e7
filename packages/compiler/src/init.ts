// `vdtree init`: a small library that works at once.

import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { Problem, shown } from './common/problem'
import { checkName, findManifest, type Versions } from './read/manifest'
import { isRuntime, OWN_FOLDER } from './read/own'
import { DEFAULT_TARGETS } from './read/targets'
import { managerFor, vendor } from './vendor'

/** What a git install is called. It holds all the others. */
const WHOLE = 'vdtree-packages'
const NEEDED = ['vdtree', 'vdtree-compiler', 'vdtree-dom', 'vdtree-ssr', 'vdtree-workbench']

/** The newest that run on the oldest Node that vdtree does. */
const TOOLS: Versions = {
  '@testing-library/dom': '^10.4.0',
  '@testing-library/user-event': '^14.6.0',
  eslint: '^10.0.0',
  'eslint-plugin-react-hooks': '^7.1.0',
  jsdom: '^27.0.0',
  typescript: '~5.9.0',
  'typescript-eslint': '^8.56.0',
  vite: '^8.0.0',
  vitest: '^4.1.0',
}

const FRAMEWORKS: Record<string, Versions> = {
  react: { react: '^19.0.0', 'react-dom': '^19.0.0' },
  svelte: { svelte: '^5.39.0' },
  vue: { vue: '^3.5.31' },
}

/** The project that has installed this very copy, npx's own among them, and its word for each package. */
function findInstaller(): [folder: string, versions: Versions] {
  const [outside] = OWN_FOLDER.split(`${sep}node_modules${sep}`)
  for (const from of [outside!, dirname(outside!), process.cwd()]) {
    const [path, { dependencies, devDependencies }] = findManifest(from)
    const versions = Object.entries({ ...dependencies, ...devDependencies }).filter(
      // A bare version is of the registry, where `vdtree` is another library.
      ([name, version]) => (isRuntime(name) || name === WHOLE) && /[:/]|\.tgz$/.test(version),
    )
    if (versions.some(([name]) => name === WHOLE || name === 'vdtree-compiler'))
      return [dirname(path!), Object.fromEntries(versions)]
  }
  throw new Problem(
    'No package.json says where this vdtree is from, so the library could not depend on it. Run "npx <the git URL of vdtree> init", or install the tarballs in a folder and run "npx vdtree init" there.',
  )
}

function dependenciesFor(folder: string, manager: string, needed: string[]): Versions {
  const [installer, versions] = findInstaller()
  if (versions[WHOLE] && manager !== 'npm')
    return vendor(
      [...new Set([...needed, ...DEFAULT_TARGETS.map((name) => `vdtree-${name}`)])],
      folder,
    )
  const missing = versions[WHOLE] ? [] : needed.filter((name) => !versions[name])
  if (missing.length)
    throw new Problem(
      `The library needs ${missing.join(', ')} too. Install them beside vdtree-compiler.`,
    )
  const moved = Object.entries(versions).map(([name, version]) => {
    const path = /^(?:file:|(?=[./]))(.*)/.exec(version)?.[1]
    return [
      name,
      path ? `file:${relative(folder, resolve(installer, path)).replaceAll(sep, '/')}` : version,
    ]
  })
  return Object.fromEntries(moved)
}

function manifestFor(name: string, folder: string, manager: string, isReact: boolean): object {
  const own = dependenciesFor(folder, manager, isReact ? [...NEEDED, 'vdtree-compat'] : NEEDED)
  const targets = DEFAULT_TARGETS.filter((target) => own[WHOLE] ?? own[`vdtree-${target}`])
  const all: Versions = Object.assign(
    {},
    own,
    TOOLS,
    // Later ones `require` ES modules, which Plug'n'Play cannot load.
    manager === 'yarn' && { jsdom: '^26.1.0' },
    isReact && { ...FRAMEWORKS.react, '@types/react': '^19.0.0', '@types/react-dom': '^19.0.0' },
    ...targets.map((target) => FRAMEWORKS[target]),
  )
  return {
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    scripts: { dev: 'vite', test: 'vitest', lint: 'eslint', build: 'vdtree build' },
    vdtree: {
      ...(isReact && { from: 'react' }),
      entry: 'src/index.ts',
      out: 'dist',
      ...(targets.length < DEFAULT_TARGETS.length && { targets }),
    },
    devDependencies: Object.fromEntries(Object.entries(all).sort(([a], [b]) => a.localeCompare(b))),
  }
}

/** Writes the library, and returns what to tell the user. */
export function init(path: string, name = basename(resolve(path)), isReact = false): string {
  const folder = resolve(path)
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory())
      throw new Problem(`${shown(folder)} is a file. Give a new or empty folder.`)
    const other = readdirSync(folder).find((file) => file !== '.git' && file !== '.DS_Store')
    if (other)
      throw new Problem(
        `${shown(folder)} is not empty: it has ${other}. Give a new or empty folder.`,
      )
  }
  checkName(name)
  const manager = managerFor(folder)
  const files = new Map([
    ['package.json', `${JSON.stringify(manifestFor(name, folder, manager, isReact), null, 2)}\n`],
    // npm would leave this out of the compiler's package.
    ['.gitignore', 'node_modules\ndist\n/*.tgz\n'],
  ])
  // React's files take the place of those with the same name.
  for (const starter of isReact ? ['starter', 'starter-react'] : ['starter'])
    for (const file of readdirSync(join(OWN_FOLDER, starter), {
      recursive: true,
      encoding: 'utf8',
    })) {
      const path = join(OWN_FOLDER, starter, file)
      // With a leading `_`, a config is not taken for that of the folder that it is kept in.
      if (statSync(path).isFile())
        files.set(file.replace(/^_/, ''), readFileSync(path, 'utf8').replaceAll('my-ui', name))
    }
  for (const [file, text] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
  const place = /^[\w./\\-]+$/.test(shown(folder)) ? shown(folder) : JSON.stringify(shown(folder))
  const steps = [
    ...(place === '.' ? [] : [`cd ${place}`]),
    `${manager} install`,
    `${manager} run dev`,
  ]
  return `Started ${name} in ${shown(folder)}. Next:\n${steps.map((step) => `  ${step}`).join('\n')}`
}
