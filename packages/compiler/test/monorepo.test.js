// A library among other packages, as pnpm lays them out.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const BUILD = ['packages/ui/index.tsx', '--out', 'node_modules/my-ui', '--targets', 'ssr,react']
const json = JSON.stringify
const library = (fields) => ({
  'packages/ui/package.json': json({ name: 'my-ui', version: '1.0.0', ...fields }),
})

function createWorkspace(files) {
  const project = createProject({
    ...NO_TYPES,
    'package.json': json({ name: 'root', private: true }),
    'pnpm-workspace.yaml':
      'packages: [packages/*]\ncatalog:\n  htm: ^3.1.1\ncatalogs:\n  old:\n    immer: 2.10',
    'packages/tokens/package.json': json({
      name: '@acme/tokens',
      private: true,
      exports: './src/index.ts',
    }),
    'packages/tokens/src/index.ts': "export * from './tone'",
    'packages/tokens/src/tone.ts':
      "export type Tone = 'calm' | 'loud'\nexport const TONE: Tone = 'calm'",
    'packages/icons/package.json': json({ name: '@acme/icons', version: '2.3.4' }),
    'packages/ui/index.tsx': 'export const Hello = () => <p />',
    ...files,
  })
  for (const name of ['tokens', 'icons']) {
    const link = join(project.root, 'packages/ui/node_modules/@acme', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(project.root, 'packages', name), link)
  }
  return project
}

test('the types of what is bundled come with it', async () => {
  const project = createWorkspace({
    ...library({
      devDependencies: { '@acme/tokens': 'workspace:*', 'class-variance-authority': '*' },
    }),
    'packages/ui/env.d.ts': "type Shade = 'dark' | 'light'",
    'packages/ui/index.tsx': `import { TONE, type Tone } from '@acme/tokens'
      import { cva, type VariantProps } from 'class-variance-authority'
      const classes = cva('pill', { variants: { size: { s: 'small', l: 'large' } } })
      export const Pill = ({ tone = TONE, size }: VariantProps<typeof classes> & { tone?: Tone; shade?: Shade }) =>
        <p class={classes({ size })}>{tone}</p>`,
    'app/use.tsx': `import { Pill } from 'my-ui/react'
      export const right = <Pill tone="loud" size="l" shade="dark" />
      export const tone = <Pill tone={42} />
      export const size = <Pill size="xl" />
      export const shade = <Pill shade="dim" />`,
  })
  await project.build(...BUILD)
  rmSync(join(project.root, 'packages'), { recursive: true })
  // A consumer has only what the package depends on.
  project.write({
    'node_modules/class-variance-authority/package.json': '{ "exports": {} }',
    'app/tsconfig.json': json({
      compilerOptions: {
        strict: true,
        noEmit: true,
        jsx: 'react-jsx',
        module: 'preserve',
        target: 'es2022',
        types: [],
      },
    }),
  })
  expect(
    Object.values(project.read('node_modules/my-ui/lib'))
      .filter((text) => !text.startsWith('{'))
      .join(),
  ).not.toMatch(/from ["'](class-variance|clsx|@acme)/)
  expect(project.run('tsc', '-p', 'app').match(/^\S+\(\d+/gm)).toEqual([
    'app/use.tsx(3',
    'app/use.tsx(4',
    'app/use.tsx(5',
  ])
  expect(
    project.node(
      "import { Pill, h, toHtmlString } from 'my-ui/ssr'; console.log(toHtmlString(h(Pill, { size: 's' })))",
    ),
  ).toBe('<p class="pill small">calm</p>')
})

test("a workspace's versions become ones that npm can install", async () => {
  const project = createWorkspace(
    library({
      dependencies: { '@acme/icons': 'workspace:^', htm: 'catalog:' },
      optionalDependencies: { '@acme/icons': 'workspace:*', immer: 'catalog:old' },
      peerDependencies: { '@acme/icons': 'workspace:>=2' },
      publishConfig: { access: 'public', directory: 'dist' },
    }),
  )
  await project.build(...BUILD)
  const script =
    "import manifest from 'my-ui/package.json' with { type: 'json' }; console.log(JSON.stringify(manifest))"
  const built = JSON.parse(project.node(script))
  expect(built).toMatchObject({
    dependencies: { '@acme/icons': '^2.3.4', htm: '^3.1.1' },
    optionalDependencies: { '@acme/icons': '2.3.4', immer: '2.10' },
    peerDependencies: { '@acme/icons': '>=2' },
  })
  expect(built.publishConfig).toEqual({ access: 'public' })

  for (const [dependencies, message] of [
    [
      { '@acme/tokens': 'workspace:^' },
      '@acme/tokens is private, so consumers cannot install it. Move it to devDependencies',
    ],
    [{ lost: 'catalog:' }, "lost is not in the workspace's default catalog"],
    [{ lost: 'workspace:^' }, 'lost is not installed'],
    [{ htm: 'patch:htm@3.1.1#fix.patch' }, 'htm is patched'],
  ]) {
    project.write(library({ dependencies }))
    const { code, stderr } = await project.tryBuild(...BUILD)
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining(`packages/ui/package.json:1: ${message}`),
    ])
  }
})
