import assert from 'node:assert/strict'
import { readFileSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { install } from './install.js'
import { writeFiles } from './samples.js'
import { run } from './site.js'

const json = (value) => JSON.stringify(value, null, 2)
const CATALOG = 'catalog:\n  clsx: ^2.1.1\n'

/** Each one's own package, and what makes a folder its workspace. Yarn's is Plug'n'Play. */
export const MANAGERS = {
  pnpm: (registry) => [
    'pnpm@10',
    {
      'pnpm-workspace.yaml': `packages: [packages/*]\n${CATALOG}`,
      '.npmrc': `registry=${registry}`,
    },
  ],
  yarn: (registry) => [
    '@yarnpkg/cli-dist@4',
    {
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'yarn.lock': '',
      '.yarnrc.yml': `enableTelemetry: false\nenableImmutableInstalls: false\nnpmRegistryServer: ${registry}\n${CATALOG}`,
    },
  ],
}

/** `@acme/tokens` is private and bundled, and `@acme/icons` is published beside the library. */
const SIBLINGS = {
  'packages/tokens/package.json': json({
    name: '@acme/tokens',
    private: true,
    type: 'module',
    exports: './index.ts',
  }),
  'packages/tokens/index.ts':
    "export type Tone = 'calm' | 'loud'\nexport const TONE: Tone = 'calm'",
  'packages/icons/package.json': json({
    name: '@acme/icons',
    version: '2.3.4',
    type: 'module',
    exports: './index.js',
  }),
  'packages/icons/index.js': "export const star = '*'",
  'packages/icons/index.d.ts': 'export const star: string',
}

const PILL = `import { star } from '@acme/icons'
  import { TONE, type Tone } from '@acme/tokens'
  import { clsx } from 'clsx'
  export const Pill = ({ tone = TONE }: { tone?: Tone }) => <b class={clsx('pill', tone)}>{star}</b>`

const APP = {
  'app/package.json': '{ "type": "module" }',
  'app/main.ts': `import { h, Pill, toHtmlString } from 'my-ui/ssr'
    console.log(toHtmlString(h(Pill, { tone: 'loud' })))
    // @ts-expect-error
    Pill({ tone: 42 })`,
}

/** Starts a library in a workspace, tests, builds and packs it, and returns what an app that npm installs it in prints. */
export async function followMonorepo(installed, manager) {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), `vdtree-${manager}-`)))
  const [tools, root, app] = ['tools', 'workspace', 'app'].map((name) => join(outer, name))
  const library = join(root, 'packages/my-ui')
  try {
    const registry = (await run(outer, 'npm', 'config', 'get', 'registry'))
      .trim()
      .replace(/\/$/, '')
    const [program, files] = MANAGERS[manager](registry)
    writeFiles(outer, { 'tools/package.json': '{}', ...APP })
    writeFiles(root, { 'package.json': '{ "private": true }', ...files, ...SIBLINGS })
    await install(tools, [], program)
    const manage = (...args) => run(library, join(tools, 'node_modules/.bin', manager), ...args)

    await run(installed, 'npx', '--no', '--', 'vdtree', 'init', library)
    const read = (name) => readFileSync(join(library, name), 'utf8')
    const manifest = JSON.parse(read('package.json'))
    manifest.dependencies = { '@acme/icons': 'workspace:^', clsx: 'catalog:' }
    manifest.devDependencies['@acme/tokens'] = 'workspace:*'
    writeFiles(library, {
      'package.json': json(manifest),
      'src/Pill.tsx': PILL,
      'src/index.ts': `${read('src/index.ts')}export * from './Pill'`,
    })
    await manage('install')
    assert.match(stripVTControlCharacters(await manage('run', 'test', '--run')), /Tests +9 passed/)
    await manage('run', 'build')

    const folders = [join(library, 'dist'), join(root, 'packages/icons')]
    const packed = await run(app, 'npm', 'pack', '--silent', ...folders)
    await install(
      app,
      ['typescript'],
      ...packed
        .trim()
        .split('\n')
        .map((name) => `./${name}`),
    )
    await run(app, 'npx', 'tsc', '--strict', '--module', 'nodenext', 'main.ts')
    return (await run(app, 'node', 'main.js')).trim()
  } finally {
    rmSync(outer, { recursive: true, force: true })
  }
}
