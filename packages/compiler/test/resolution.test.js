// The bundler finds what the type checker and the run time do.
import { expect, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const BUILD = ['src/index.tsx', '--out', 'node_modules/my-ui', '--targets', 'ssr,react']
const tsconfig = (options) =>
  JSON.stringify({ compilerOptions: { strict: true, types: [], ...options } })
const PRINT = "import { Hello, toHtmlString } from 'my-ui/ssr'; console.log(toHtmlString(Hello))"

function dependency(name, fields, files) {
  const all = {
    'package.json': JSON.stringify({ name, version: '1.0.0', ...fields }),
    'index.d.ts': 'export const where: string',
    ...files,
  }
  return Object.fromEntries(
    Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  )
}

test("a bundled dependency gives Node its code for Node, and a browser the browser's", async () => {
  const project = createProject({
    ...NO_TYPES,
    ...dependency(
      'by-field',
      { main: 'index.js', browser: 'browser.js' },
      {
        'index.js': "exports.where = require('os').EOL && 'node'",
        'browser.js': "exports.where = window && 'browser'",
      },
    ),
    ...dependency(
      'by-condition',
      {
        type: 'module',
        exports: { types: './index.d.ts', browser: './browser.js', default: './index.js' },
      },
      {
        'index.js': "export const where = 'node'",
        'browser.js': "export const where = window && 'browser'",
      },
    ),
    'src/index.tsx': `import { where } from 'by-field'
      import * as other from 'by-condition'
      export const Hello = () => <p>{where} {other.where}</p>
      export * from './same'`,
    'src/same.tsx': 'export const Same = () => <p />',
    'main.js': `globalThis.window = {}\nimport('my-ui/ssr').then((ui) => console.log(ui.toHtmlString(ui.Hello)))`,
  })
  await project.build(...BUILD)
  const inReact = `import { Hello } from 'my-ui/react'
    import { createElement } from 'react'
    import { renderToStaticMarkup } from 'react-dom/server'
    console.log(renderToStaticMarkup(createElement(Hello)))`
  const required = "const ui = require('my-ui/ssr'); console.log(ui.toHtmlString(ui.Hello))"
  expect([
    project.node(PRINT),
    project.node(inReact),
    project.run('node', '--no-experimental-require-module', '-e', required),
  ]).toEqual(Array(3).fill('<p>node node</p>'))
  expect(Object.keys(project.read('node_modules/my-ui/server/lib'))).not.toContain('same.js')
  project.run('esbuild', 'main.js', '--bundle', '--outfile=page.js')
  expect(project.run('node', 'page.js')).toBe('<p>browser browser</p>')
})

test('the settings that steer resolution steer the bundler too', async () => {
  const project = createProject({
    'package.json': JSON.stringify({
      name: 'my-ui',
      type: 'module',
      imports: { '#lib/*': './src/lib/*.ts', '#built/*': './dist/lib/*.js', '#/*': './src/*.ts' },
    }),
    'tsconfig.json': tsconfig({
      module: 'preserve',
      rootDir: 'src',
      outDir: 'dist',
      baseUrl: '.',
      paths: { '@/*': ['nowhere/*', 'src/*'] },
      customConditions: ['source'],
      moduleSuffixes: ['.web', ''],
      rootDirs: ['src', 'src/generated'],
    }),
    ...dependency(
      'sibling',
      { exports: { source: './source.ts', default: './index.js' } },
      {
        'source.ts': "export const where: string = 'source'",
        'index.js': "export const where = 'stale'",
      },
    ),
    'src/lib/a.ts': "export const a = 'imports'\nexport type A = 'x' | 'y'",
    'src/lib/b.ts': "export const b = 'outDir'",
    'src/c.ts': "export const c = 'native'",
    'src/c.web.ts': "export const c = 'suffix'",
    'src/generated/d.ts': "export const d = 'rootDirs'",
    'src/e.ts': "export const e = 'paths'",
    'src/f.ts': "export const f = 'baseUrl'",
    'src/g.ts': "export const g = 'slash'",
    'src/index.tsx': `import { where } from 'sibling'
      import { a, type A } from '#lib/a'
      import { b } from '#built/b'
      import { c } from './c'
      import { d } from './d'
      import { e } from '@/e'
      import { f } from 'src/f'
      import { g } from '#/g'
      export const Hello = (_: { kind?: A }) => <p>{[where, a, b, c, d, e, f, g].join(' ')}</p>`,
  })
  await project.build(...BUILD)
  expect(project.node(PRINT.replace('my-ui/ssr', './node_modules/my-ui/ssr/index.js'))).toBe(
    '<p>source imports outDir suffix rootDirs paths baseUrl slash</p>',
  )
  expect(project.read('node_modules/my-ui')['lib/index.d.ts']).toContain("'./lib/a.js'")
})

test('a tsconfig.json for a newer TypeScript builds, and an error says which one checks', async () => {
  const project = createProject({
    ...dependency('typescript', { version: '7.0.2' }),
    'tsconfig.json': tsconfig({
      target: 'es2025',
      lib: ['es2025', 'dom'],
      ignoreDeprecations: '6.0',
      stableTypeOrdering: true,
    }),
    'src/index.tsx': `export const all = () => [...document.querySelectorAll('p')].values().map(String)
      export const Hello = () => <p>2</p>`,
  })
  await project.build(...BUILD)
  expect(project.node(PRINT)).toBe('<p>2</p>')
  project.write({ 'tsconfig.json': tsconfig({ optionOfTomorrow: true }) })
  const { code, stderr } = await project.tryBuild(...BUILD)
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(
      /^tsconfig.json:1:.*optionOfTomorrow[^]*its own TypeScript, 5.9, and not with the project's 7.0.2/,
    ),
  ])
})

test('Tailwind works as @tailwindcss/vite has it, and does not read the last build', async () => {
  const project = createProject({
    ...NO_TYPES,
    'vite.config.js':
      "import tailwind from '@tailwindcss/vite'\nexport default { plugins: [tailwind()] }",
    'src/main.css': '@import "tailwindcss";\n@theme { --color-brand: #123456 }',
    'src/card.module.css': '@reference "./main.css";\n.card { @apply underline }',
    'src/index.tsx': `import './main.css'
      import classes from './card.module.css'
      export const Hello = () => <p class={['bg-brand p-7', classes.card]} />`,
  })
  const build = async () => {
    await project.build('src/index.tsx', '--out', 'dist', '--targets', 'ssr')
    return project.read('dist')['style.css'].replace(/\s/g, '')
  }
  const css = await build()
  const [, card] = /p-7 (\S+)"/.exec(
    project.node(PRINT.replace('my-ui/ssr', './dist/ssr/index.js')),
  )
  for (const rule of [
    '--color-brand:#123456',
    '.bg-brand{',
    '.p-7{',
    `.${card}{text-decoration-line:underline`,
  ])
    expect(css).toContain(rule)
  project.write({ 'src/index.tsx': project.read('src')['index.tsx'].replace(' p-7', '') })
  expect(await build()).not.toContain('.p-7{')
})
