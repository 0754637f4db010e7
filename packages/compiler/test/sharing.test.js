// A built library that imports another.
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../scripts/chromium.js'
import { openPage, serveFolder } from '../../../test/support/site.js'
import { createProject, NO_TYPES } from './project.js'

const FILES = {
  ...NO_TYPES,
  'ui/package.json': '{ "name": "my-ui", "version": "1.0.0" }',
  'ui/chip.css': '.chip { color: rgb(1, 2, 3) }',
  'ui/index.tsx': `import { createContext, createState, useContext, type Binding, type Child } from 'vdtree'
    import './chip.css'
    const Mode = createContext('none')
    export const total = createState(0)
    export const useMode = () => useContext(Mode)
    export const Theme = ({ mode, children }: { mode: string; children?: Child }) => <Mode.Provider value={mode}>{children}</Mode.Provider>
    export interface ChipProps { count: Binding<number>; note?: Child }
    export const Chip = ({ count, note }: ChipProps) => <button class="chip" onclick={() => count.update((n) => n + 1)}>{note}</button>`,
  'charts/package.json':
    '{ "name": "my-charts", "type": "module", "peerDependencies": { "my-ui": "^1.0.0" } }',
  'charts/index.tsx': `import { total } from 'my-ui'
    import { Chip, useMode, type ChipProps } from 'my-ui/vdtree'
    import { html } from 'vdtree/html'
    export const Chart = ({ note }: Pick<ChipProps, 'note'>) => <Chip count={total} note={[html\`<i>\${useMode()}</i>\`, ' ', total.get(), note]} />`,
  'charts/vite.config.js':
    "import workbench from 'vdtree-workbench/vite'\nexport default { plugins: [workbench()] }",
  'charts/chart.test.jsx': `import { screen } from '@testing-library/dom'
    import { Theme } from 'my-ui/vdtree'
    import { eachHost } from 'vdtree-workbench/testing'
    import { test } from 'vitest'
    import { Chart } from '.'
    eachHost(({ render }) => test('it reads the theme', async () => {
      await render(<Theme mode="dark"><Chart /></Theme>)
      screen.getByText('dark')
    }))`,
}

const FALLS_BACK =
  /^warning: \(react\) charts.index.tsx:1:\d+: it shares its nodes with my-ui\..*\n$/

let project, remove

beforeAll(async () => {
  project = createProject(FILES, (work) => (remove = work))
  await project.build('ui/index.tsx', '--out', 'node_modules/my-ui')
  const built = await project.tryBuild('charts/index.tsx', '--out', 'node_modules/my-charts')
  expect([built.code, built.stderr]).toEqual([0, expect.stringMatching(FALLS_BACK)])
}, 120_000)
afterAll(() => remove?.())

test("one library reads the other's theme and binds its state, in each host", async () => {
  const files = project.read('node_modules/my-charts')
  expect(
    Object.keys(files).filter((path) => /^runtime\/vdtree(-react)?\/.*\.js$/.test(path)),
  ).toEqual(['runtime/vdtree/html.js'])
  expect(files['react/components/Chart.d.ts']).toContain('"content"')

  project.write({
    'index.html': `<link rel="icon" href="data:,"><p id="a"></p><p id="b"></p><p id="c"></p><p id="d"></p>
      <my-ui-theme mode="element"><my-charts-chart></my-charts-chart></my-ui-theme><script type="module" src="main.js"></script>`,
    'App.svelte': `<script>import { Theme } from 'my-ui/svelte'; import { Chart } from 'my-charts/svelte'</script>
      <Theme mode="svelte"><span><Chart /></span></Theme>`,
    'main.js': `${['react', 'vue', 'dom'].map((host) => `import * as ${host}Ui from 'my-ui/${host}'\nimport * as ${host}Charts from 'my-charts/${host}'`).join('\n')}
      import 'my-ui/element'
      import 'my-charts/element'
      import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      import { mount } from 'svelte'
      import { createApp, h } from 'vue'
      import App from './App.svelte'
      createRoot(a).render(createElement(reactUi.Theme, { mode: 'react' }, createElement('span', null, createElement(reactCharts.Chart))))
      createApp(() => h(vueUi.Theme, { mode: 'vue' }, () => h('span', h(vueCharts.Chart)))).mount(b)
      mount(App, { target: c })
      domUi.renderToDom(domUi.h(domUi.Theme, { mode: 'dom' }, domUi.h(domCharts.Chart)), d)`,
    'vite.config.mjs':
      "import { svelte } from '@sveltejs/vite-plugin-svelte'\nexport default { plugins: [svelte({ configFile: false })], logLevel: 'error' }",
  })
  expect(project.run('vite', 'build')).toBe('')
  const [browser, site] = [await launchChromium(), await serveFolder(join(project.root, 'dist'))]
  onTestFinished(async () => (site.stop(), await browser.close()))
  const page = await openPage(browser)
  await page.goto(site.url)
  const chips = page.getByRole('button')
  await chips.last().click()
  await expect
    .poll(() => chips.allTextContents())
    .toEqual(['react 1', 'vue 1', 'svelte 1', 'dom 1', 'element 1'])
  expect(await chips.last().evaluate((chip) => getComputedStyle(chip).color)).toBe('rgb(1, 2, 3)')
  expect(page.problems).toEqual([])
})

const PRINT = `const { h, Theme, toHtmlString } = require('my-ui/ssr')
  console.log(toHtmlString(h(Theme, { mode: 'ssr' }, h(require('my-charts/ssr').Chart))))`

test.each([[[]], [['--no-experimental-require-module']]])(
  'so does a server, with the flags %j',
  (flags) => {
    expect(project.run(process.execPath, ...flags, '-e', PRINT)).toBe(
      '<button class="chip"><i>ssr</i> 0</button>',
    )
  },
)

test("so do the author's own tests", () => {
  expect(project.run('vitest', 'run', '--root', 'charts')).toMatch(/Tests +8 passed/)
})

test('a library that is no dependency is bundled, and runs on the same vdtree', async () => {
  project.write({ 'charts/package.json': '{ "name": "bundled" }' })
  await project.build('charts/index.tsx', '--out', 'node_modules/bundled', '--targets', 'ssr')
  expect(
    project.node(
      "import { Chart, toHtmlString } from 'bundled/ssr'\nconsole.log(toHtmlString(Chart))",
    ),
  ).toBe('<button class="chip"><i>none</i> 0</button>')
})

test('what a library shares stays as it is, or FORMAT changes', () => {
  const script = `import { readdirSync } from 'node:fs'
    for (const file of readdirSync('node_modules/my-ui/runtime/shared').filter((name) => /_(?!target)/.test(name) && !/svelte/.test(name)))
      console.log(file, ...Object.keys(await import('my-ui/_runtime/1/' + file.slice(0, -3))))`
  expect(project.node(script)).toMatchInlineSnapshot(`
    "vdtree-compiler._compiled.js asBare asBoolean asClass asEnumerated asEvent asRef asStyle asText asUrl component fill fragment spread
    vdtree-compiler._host.js modelsWith toComponent withParts withPlainValues
    vdtree-dom._built.js boundaries boundariesHydration elements elementsHydration general generalHydration hydrateBetween markup markupHydration mountBefore nodesOf pause portals portalsHydration renderToDom
    vdtree-element._built.js defineElement
    vdtree-react._built.js delicate events general handlers models toComponent toHook
    vdtree-vue._built.js boundaries elements flushing general markup methods models modelsWith portals styles teleport toComponent toHook
    vdtree._built.js fields plainState using withPlainState"
  `)
})
