import { transformAsync } from '@babel/core'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { createState, h, useLayoutEffect, useState } from 'vdtree'
import { flushSync } from 'vdtree-dom'
import { afterAll, expect, test } from 'vitest'
import {
  counterSamples,
  samplesOf,
  TUTORIAL,
  WALK_THROUGH,
  WITH_APPS,
  writeFiles,
} from './support/samples.js'
import { ROOT, run } from './support/site.js'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
// Inside the checkout, so that the samples find the packages.
const WORK = join(ROOT, '.samples')
afterAll(() => rmSync(WORK, { recursive: true, force: true }))

test('every sample passes the type checkers', async () => {
  const folder = join(WORK, 'types')
  for (const page of PAGES) {
    // These are checked where they run, in installed*.test.js and settings.test.js.
    if (
      [...WALK_THROUGH, TUTORIAL].includes(page) ||
      [...WITH_APPS, 'from-react'].includes(basename(page, '.md'))
    )
      continue
    const all = page === 'docs/wrappers.md' ? counterSamples() : samplesOf(page)
    const samples = Object.entries(all).filter(([name]) => /\.(tsx?|svelte|vue)$/.test(name))
    // That page's App.tsx is part of a React project.
    const files = samples.map(([name, code]) => [
      name,
      page === 'docs/wrappers.md' && name === 'App.tsx'
        ? `/** @jsxImportSource react */\n${code}`
        : code,
    ])
    writeFiles(join(folder, page.replace(/\W/g, '-')), Object.fromEntries(files))
  }
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    jsx: 'react-jsx',
    jsxImportSource: 'vdtree',
    types: [],
    skipLibCheck: true,
  }
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  expect(
    await run(folder, 'npx', 'svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine'),
  ).toMatch(/COMPLETED \d+ FILES 0 ERRORS/)
  writeFiles(folder, { 'vue.json': JSON.stringify({ compilerOptions, include: ['**/*.vue'] }) })
  expect(
    await run(folder, 'npx', 'vue-tsc', '--noEmit', '-p', 'vue.json', '--listFiles'),
  ).toContain('App.vue')
})

test('the target of docs/targets.md follows state, keeps it by key, and cleans up', async () => {
  writeFiles(WORK, samplesOf('docs/targets.md'))
  const { watchText } = await import(join(WORK, 'text.ts'))
  const [names, log] = [createState(['a']), []]
  function Item({ name }) {
    const [count, setCount] = useState(0)
    useLayoutEffect(() => (setCount(1), () => log.push(`${name} left`)), [])
    return h('li', null, name, count)
  }
  const stop = watchText(
    () => names.get().map((name) => h(Item, { key: name, name })),
    (text) => log.push(text),
  )
  flushSync(() => names.set(['b', 'a']))
  stop()
  expect(log).toEqual(['a0', 'a1', 'b0a1', 'b1a1', 'b left', 'a left'])
})

test('the sample of docs/logic.md prints what it says', async () => {
  const { 'greet.tsx': sample } = samplesOf('docs/logic.md')
  const folder = join(WORK, 'logic')
  writeFiles(folder, { 'greet.tsx': sample })
  await run(folder, 'npx', 'esbuild', 'greet.tsx', '--jsx=automatic', '--outdir=dist')
  expect(await run(folder, 'node', 'dist/greet.js')).toBe(/\/\/ (.*\n)$/.exec(sample)[1])
})

const setups = samplesOf('docs/jsx.md')
const MAIN =
  "import { toHtmlString } from 'vdtree-ssr'\nconsole.log(toHtmlString(<><p class='a'>{1}</p></>))\n"
const CLASSIC = `/** @jsxRuntime classic */\n/** @jsx h */\n/** @jsxFrag Fragment */\nimport { Fragment, h } from 'vdtree'\n${MAIN}`

test.each([
  [
    'TypeScript',
    'tsconfig.json',
    'main.tsx',
    MAIN,
    ['npx', 'tsc', '--outDir', 'dist', '--skipLibCheck', '--types', 'node'],
  ],
  [
    'Vite with TypeScript',
    'tsconfig.json',
    'main.tsx',
    MAIN,
    ['npx', 'vite', 'build', '--ssr', 'main.tsx'],
  ],
  [
    'esbuild with TypeScript',
    'tsconfig.json',
    'main.tsx',
    MAIN,
    ['npx', 'esbuild', 'main.tsx', '--outdir=dist'],
  ],
  [
    'the classic pragma',
    'tsconfig.json',
    'main.tsx',
    CLASSIC,
    ['npx', 'esbuild', 'main.tsx', '--outdir=dist'],
  ],
  ['Vite', 'vite.config.js', 'main.jsx', MAIN, ['npx', 'vite', 'build', '--ssr', 'main.jsx']],
  ['esbuild', 'esbuild.js', 'main.jsx', MAIN, ['node', 'esbuild.js']],
])('the JSX set-up for %s works', async (name, config, entry, source, command) => {
  const folder = join(WORK, name)
  writeFiles(folder, { [config]: setups[config], [entry]: source })
  await run(folder, ...command)
  expect(await run(folder, 'node', 'dist/main.js')).toBe('<p class="a">1</p>\n')
})

test.each([
  ['automatic', MAIN],
  ['classic', CLASSIC],
])('the JSX set-up for Babel works, with its %s development transform', async (runtime, source) => {
  const folder = join(WORK, `babel-${runtime}`)
  writeFiles(folder, { 'babel.config.js': setups['babel.config.js'] })
  const [[preset, options]] = (await import(join(folder, 'babel.config.js'))).default.presets
  const presets = [[preset, { ...(runtime === 'automatic' && options), development: true }]]
  writeFiles(folder, {
    'main.js': (await transformAsync(source, { presets, filename: 'main.jsx' })).code,
  })
  expect(await run(folder, 'node', 'main.js')).toBe('<p class="a">1</p>\n')
})

test('every link leads to a file, and to a heading in it', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page)
        if (!existsSync(file) || !anchor) return !existsSync(file)
        return !readFileSync(file, 'utf8')
          .match(/^#+ .*/gm)
          .some(
            (heading) =>
              heading
                .toLowerCase()
                .replace(/^#+ |[^\w -]/g, '')
                .replaceAll(' ', '-') === anchor,
          )
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})

test.each([
  'vdtree',
  'vdtree/html',
  'vdtree-dom',
  'vdtree-react',
  'vdtree-vue',
  'vdtree-solid',
  'vdtree-element',
  'vdtree-element/server',
  'vdtree-logic',
  'vdtree-webgl',
  'vdtree-ssr',
  'vdtree-ssr/views',
])('%s loads with no DOM, and the API page lists all its exports', async (name) => {
  const page = readFileSync(join(ROOT, 'docs/api.md'), 'utf8')
  const exported = Object.keys(await import(name)).filter((key) => key !== 'default')
  expect([
    typeof document,
    exported.filter((key) => !new RegExp(`\`${key}[\`(]`).test(page)),
  ]).toEqual(['undefined', []])
})
