// One themed card in each host, compared by its pixels.
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.js'
import { openPage, serveFolder } from '../../../test/support/site.js'
import { createProject, NO_TYPES } from './project.js'

const LIBRARY = {
  ...NO_TYPES,
  'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } }",
  'src/index.ts': "import './theme.css'\nimport './tailwind.css'\nexport * from './Card'",
  'src/theme.css': `@import url('/outside.css');
    @import url('/narrow.css') (max-width: 9999px);
    @import '@fontsource/pacifico/latin.css';
    :root { --brand: #b5179e; --gap: 12px }
    [data-theme='dark'] { --brand: #ffd166 }
    body { color: #0b525b; font-size: 21px }`,
  'src/tailwind.css': `@import 'tailwindcss' source('.');
    @custom-variant dark (&:where(.dark, .dark *));
    @theme { --color-wash: #e0fbfc }`,
  'src/card.css': `.title { color: var(--brand); font-family: Pacifico; padding: var(--gap) }
    :root[data-theme='dark'] .title { text-decoration: underline }
    .dark .note { letter-spacing: 4px }
    .note.plain.later { letter-spacing: 1px }
    .note { .dark & { font-style: italic } }`,
  'src/Card.tsx': `import './card.css'
    export const Card = () => (
      <div class="m-4 rounded-xl border-4 bg-wash p-2 shadow-lg ring-4 ring-blue-500 dark:bg-slate-500">
        <p class="title">Theme</p>
        <p class="note outside narrow">Note</p>
        <p class="note plain later">Later</p>
      </div>
    )`,
}

const STYLE = "import 'my-ui/style.css'\n"
const APPS = {
  dom: `${STYLE}import { Card, renderToDom } from 'my-ui/dom'\nrenderToDom(Card, main)`,
  react: `${STYLE}import { Card } from 'my-ui/react'\nimport { createElement } from 'react'\nimport { createRoot } from 'react-dom/client'\ncreateRoot(main).render(createElement(Card))`,
  svelte: `${STYLE}import { Card } from 'my-ui/svelte'\nimport { mount } from 'svelte'\nmount(Card, { target: main })`,
  vue: `import 'my-ui/css/base.css'\nimport 'my-ui/css/Card.css'\nimport { Card } from 'my-ui/vue'\nimport { createApp } from 'vue'\ncreateApp(Card).mount(main)`,
  element: `${STYLE}import 'my-ui/element'\nmain.innerHTML = '<my-ui-card></my-ui-card>'`,
  alone: "import 'my-ui/element/Card'\nmain.innerHTML = '<my-ui-card></my-ui-card>'",
}

const page = (body) =>
  `<!doctype html><link rel="icon" href="data:,"><style>body { margin: 0 } my-ui-card { display: block } main { display: flow-root; width: 300px }</style>${body}`

const THEMES = {
  light: () => {},
  dark: () =>
    Object.assign(document.documentElement, { className: 'dark' }).setAttribute(
      'data-theme',
      'dark',
    ),
  // The consumer's own tokens, on the root and further in.
  own: () => {
    document.head.insertAdjacentHTML(
      'beforeend',
      '<style>:root { --gap: 30px } main { --color-wash: pink }</style>',
    )
    document.documentElement.className = ''
  },
}

let browser, site, remove

beforeAll(async () => {
  const project = createProject(LIBRARY, (work) => (remove = work))
  await project.build('src/index.ts', '--out', 'node_modules/my-ui')
  const print = (options) =>
    project.node(`import { h, toElementHtml } from 'my-ui/element/server'
      console.log(toElementHtml([h('div', { hidden: true }, h('my-ui-card')), h('main', null, h('my-ui-card'))], ${options}))`)
  project.write({
    ...Object.fromEntries(
      Object.entries(APPS).map(([name, code]) => [
        `${name}.html`,
        page(`<main id="main"></main><script type="module">${code}</script>`),
      ]),
    ),
    'vite.config.mjs': `import { svelte } from '@sveltejs/vite-plugin-svelte'
      export default { plugins: [svelte({ configFile: false })], css: { postcss: {} }, logLevel: 'error',
        build: { rolldownOptions: { input: ${JSON.stringify(Object.keys(APPS).map((name) => `${name}.html`))} } } }`,
    'public/outside.css': '.outside { border-left: 9px solid green }',
    'public/narrow.css': '.narrow { border-right: 9px solid red }',
    'public/linked.html': page(print("{ urls: { 'my-ui': '/ui' } }")),
    'public/printed.html': page(`<link rel="stylesheet" href="/ui/style.css">${print('{}')}`),
    'public/hydrated.html': page(
      `${print('{}')}<script type="module" src="/ui/element/index.js"></script>`,
    ),
  })
  expect(project.run('vite', 'build')).toBe('')
  project.run('cp', '-r', 'node_modules/my-ui', 'dist/ui')
  ;[browser, site] = [await launchChromium(), await serveFolder(join(project.root, 'dist'))]
}, 200_000)

afterAll(async () => (site?.stop(), await browser?.close(), remove?.()))

async function shotsOf(name) {
  const tab = await openPage(browser, { javaScriptEnabled: name !== 'linked' })
  await tab.goto(`${site.url}${name}.html`, { waitUntil: 'networkidle' })
  const shots = []
  for (const [theme, apply] of Object.entries(THEMES)) {
    await tab.evaluate(apply)
    const path = process.env.SHOTS && join(process.env.SHOTS, `${name}-${theme}.png`)
    shots.push(
      (await tab.screenshot({ path, clip: { x: 0, y: 0, width: 320, height: 260 } })).toString(
        'base64',
      ),
    )
  }
  const fonts = await tab.evaluate(() =>
    [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  )
  expect([name, tab.problems, fonts[0]]).toEqual([name, [], 'Pacifico'])
  await tab.close()
  return shots
}

let expected

test.each([...Object.keys(APPS), 'linked', 'printed', 'hydrated'])(
  'each theme looks the same on the %s page',
  async (name) => {
    expected ??= await shotsOf('dom')
    expect(new Set(expected).size).toBe(3)
    expect((await shotsOf(name)).map((shot, index) => shot === expected[index])).toEqual([
      true,
      true,
      true,
    ])
  },
)
