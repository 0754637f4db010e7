// A built library on Solid's server, whose stream and whose scripts may arrive in any order.
import { build } from 'esbuild'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { esbuildSolid } from '../scripts/esbuild-solid.js'
import { workFolder } from './support/consumer.js'
import { at, buildLibrary, newest, SOLID_VERSION } from './support/idioms.js'
import { writeFiles } from './support/samples.js'
import { openPage, ROOT, run } from './support/site.js'

const work = workFolder('solid-server')
let browser, server, script

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: at('') },
    bundle: true,
    write: false,
    logLevel: 'error',
    nodePaths: [work, join(ROOT, 'node_modules')],
    ...options,
  })
  return outputFiles[0].text
}

const bundleApp = (code, generate, platform) =>
  bundle(
    `import { createComponent } from 'solid-js'; import * as web from 'solid-js/web'; import { App } from './solid-stream.jsx'
    const app = (props) => () => createComponent(App, props); ${code}`,
    {
      platform,
      alias: SOLID_VERSION,
      plugins: [esbuildSolid({ generate, hydratable: true }, newest)],
    },
  )

beforeAll(async () => {
  await buildLibrary(work)
  const file = join(work, 'server.cjs')
  writeFileSync(file, await bundleApp('export { app, web }', 'ssr', 'node'))
  server = createRequire(file)(file)
  script = await bundleApp(
    `globalThis.start = (isLazy) => void web.hydrate(
      app({ load: async () => 'D', code: isLazy && new Promise((resolve) => (globalThis.sendCode = resolve)) }),
      document.querySelector('main'))`,
    'dom',
    'browser',
  )
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

/** Serves the page once. Its data waits for `sendData`. */
async function serve(isLazy) {
  let sendData
  const data = new Promise((resolve) => (sendData = () => resolve('D')))
  const site = createServer((_, response) => {
    response.setHeader('content-type', 'text/html')
    response.write(
      `<!doctype html><link rel="icon" href="data:,">${server.web.generateHydrationScript()}<main>`,
    )
    let tail = '</main><footer>shell</footer>'
    server.web
      .renderToStream(server.app({ load: () => data, code: isLazy && Promise.resolve() }))
      .pipe({
        write: (text) => (response.write(text + tail), (tail = '')),
        end: () => response.end('<footer>end</footer>'),
      })
  }).listen(0, '127.0.0.1')
  await once(site, 'listening')
  onTestFinished(() => (site.close(), site.closeAllConnections()))
  return [`http://127.0.0.1:${site.address().port}/`, sendData]
}

const ORDERS = ['data, start', 'start, data']
// Solid 2 has a lazy part's code before it hydrates.
if (!newest) ORDERS.push('data, start, code', 'start, data, code', 'start, code, data')

test.each(ORDERS)('a streamed page is adopted, and can be left, after: %s', async (order) => {
  const isLazy = order.includes('code')
  const [url, sendData] = await serve(isLazy)
  const page = await openPage(browser)
  onTestFinished(() => page.close())
  const shows = (text) =>
    expect
      .poll(() => page.locator('section').allTextContents(), { timeout: 1500 })
      .toEqual(Array(5).fill(`(${text})`))
  const steps = {
    async data() {
      sendData()
      await page.getByText('end').waitFor()
    },
    async start() {
      await page.addScriptTag({ content: script })
      await page.evaluate((isLazy) => globalThis.start(isLazy), isLazy)
    },
    code: () => page.evaluate(() => globalThis.sendCode()),
  }
  await page.goto(url, { waitUntil: 'commit' })
  await page.getByText('shell').waitFor()
  await shows('wait')
  for (const step of order.split(', ')) await steps[step]()

  await shows('DDA0')
  for (const rating of await page.locator('section button').all()) await rating.click()
  await shows('DDA1')
  for (const text of ['other', 'DDA0', '']) {
    await page.getByRole('button', { name: 'Next' }).click()
    await shows(text)
  }
  expect(page.problems).toEqual([])
})

test("a server bundle that names no platform, as SolidStart's, prints", async () => {
  const web = newest ? '@solidjs/web' : 'solid-js/web'
  const folder = join(newest ?? ROOT, 'node_modules/.cache')
  const code = await bundle(
    `import { createComponent } from 'solid-js'; import { renderToString } from '${web}'
    import { Named } from 'ui/solid'; console.log(renderToString(() => createComponent(Named, {})))`,
    { platform: 'neutral', external: ['solid-js', web] },
  )
  writeFiles(folder, { 'neutral.mjs': code })
  expect(await run(folder, 'node', 'neutral.mjs')).toMatch(/^<b [^>]*>nobody<\/b>/)
})
