// Compiling is no dialect: random JSX is built with it and without, and must do the same in every host.
import { build } from 'esbuild'
import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { esbuildSvelte } from '../scripts/esbuild-svelte.js'
import { librarySource } from './compiled/sources.js'
import { workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { ROOT, run, VDTREE } from './support/site.js'

const { SEED = 4100, SCENARIOS = 40 } = process.env
const seeds = Array.from({ length: +SCENARIOS }, (_, index) => +SEED + index)

/** By host: the code that defines `toHtml` on a server, and `start` in a browser. */
const HOSTS = {
  dom: [
    `import { toHtmlString, toHtmlStringAsync } from 'LIBRARY'
    async function toHtml() {
      const streamed = await toHtmlStringAsync(Show)
      library.log.length = 0
      return toHtmlString(Show) === streamed ? streamed : 'streamed otherwise'
    }`,
    `import { hydrate, renderToDom } from 'LIBRARY'
    const start = (element) => (element.firstChild ? hydrate : renderToDom)(Show, element).unmount`,
  ],
  react: [
    `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'
    const toHtml = () => renderToString(createElement(Show))`,
    `import { createElement } from 'react'; import { flushSync } from 'react-dom'; import { createRoot, hydrateRoot } from 'react-dom/client'
    function start(element) {
      let root
      flushSync(() => {
        if (element.firstChild) root = hydrateRoot(element, createElement(Show), { onRecoverableError: () => library.log.push('recovered') })
        else (root = createRoot(element)).render(createElement(Show))
      })
      return () => root.unmount()
    }`,
  ],
  vue: [
    `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'
    const toHtml = () => renderToString(createSSRApp(Show))`,
    `import { createApp, createSSRApp } from 'vue'
    function start(element) {
      const app = (element.firstChild ? createSSRApp : createApp)(Show)
      app.config.errorHandler = () => library.log.push('error')
      app.mount(element)
      return () => app.unmount()
    }`,
  ],
  svelte: [
    `import { render } from 'svelte/server'; const toHtml = () => render(Show).body`,
    `import { hydrate, mount, unmount } from 'svelte'
    function start(target) {
      const app = (target.firstChild ? hydrate : mount)(Show, { target })
      return () => unmount(app)
    }`,
  ],
}

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser.close())

async function open(folder, host, isServer) {
  const library = JSON.stringify(
    join(folder, isServer && host === 'dom' ? 'ssr' : host, 'index.js'),
  )
  const { outputFiles } = await build({
    stdin: {
      resolveDir: ROOT,
      contents: `import { log, Show, shown } from ${library}; import { play, print } from './test/compiled/page.js'
        const library = { log, shown }
        ${HOSTS[host][+!isServer].replace("'LIBRARY'", library)}
        window.run = (scenario, html) => ${isServer ? 'print(library, scenario, toHtml)' : 'play(library, scenario, start, html)'}`,
    },
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
    conditions: isServer ? ['worker'] : [],
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [esbuildSvelte(isServer ? 'server' : 'client')],
  })
  const page = await browser.newPage()
  await page.addScriptTag({ type: 'module', content: outputFiles[0].text })
  await page.waitForFunction(() => window.run)
  return async (htmls = []) => {
    const all = async ([count, htmls]) => {
      const results = []
      for (let scenario = 0; scenario < count; scenario++)
        results.push(await window.run(scenario, htmls[scenario]))
      return results
    }
    return page.evaluate(all, [seeds.length, htmls])
  }
}

function expectSame(compiled, plain, what) {
  seeds.forEach((seed, index) =>
    expect(compiled[index], `${what}, seed ${seed}`).toEqual(plain[index]),
  )
  expect(new Set(compiled.flat()).size).toBeGreaterThan(seeds.length * 4)
}

describe.each([
  ['any JSX', false],
  ['JSX that needs no general path', true],
])('%s', (_, isLean) => {
  const work = workFolder('compiled')
  const folders = ['compiled', 'plain'].map((name) => join(work, name))
  afterAll(() => rmSync(work, { recursive: true }))

  beforeAll(async () => {
    symlinkSync(join(ROOT, 'node_modules'), join(work, 'node_modules'))
    writeFiles(work, {
      'index.jsx': librarySource(seeds, isLean),
      'package.json': '{ "name": "random-ui" }',
    })
    const command = [
      VDTREE,
      'build',
      join(work, 'index.jsx'),
      '--targets',
      'dom,ssr,react,vue,svelte',
      '--out',
    ]
    await run(ROOT, 'node', ...command, folders[0])
    await run(ROOT, 'node', ...command, folders[1], '--no-optimize')
  })

  test('the general path is brought only where it is needed', () => {
    const brings = (folder, host) =>
      /general|elements/.test(readFileSync(join(folder, host, 'components/Show.js'), 'utf8'))
    for (const host of ['trees', 'react', 'vue', 'svelte'])
      expect(folders.map((folder) => brings(folder, host))).toEqual([!isLean, true])
  })

  test.each(Object.keys(HOSTS))('does the same compiled and not, in %s', async (host) => {
    const each = (work) => Promise.all(folders.map(work))
    const printed = await each(async (folder) => (await open(folder, host, true))())
    expectSame(...printed, 'printed')
    expect(printed[0].flat()).not.toContain('streamed otherwise')

    const pages = await each((folder) => open(folder, host, false))
    expectSame(...(await each((_, index) => pages[index]())), 'rendered')
    const theOthers = (index) => printed[1 - index].map(([html]) => html)
    expectSame(...(await each((_, index) => pages[index](theOthers(index)))), 'hydrated')
  })
})
