import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { openPage, ROOT, run, startServer } from './support/site.js'
import { useWidgets } from './support/widgets.js'

const NEXT = join(ROOT, 'node_modules/next/dist/bin/next')
const apps = {
  next: {
    build: ['node', NEXT, 'build'],
    start: [NEXT, 'start', '-H', '127.0.0.1'],
    client: '.next/static',
  },
  sveltekit: { build: ['npx', 'vite', 'build'], start: ['dist/index.js'], client: 'dist/client' },
  express: { build: ['node', 'build.js'], start: ['dist/server.js'], client: 'dist/public' },
}

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

describe.each(Object.keys(apps))('the production build of the %s app', (name) => {
  const folder = join(ROOT, 'examples/apps', name)
  let server

  beforeAll(async () => {
    await run(folder, ...apps[name].build)
    server = await startServer(folder, apps[name].start)
  })
  afterAll(() => server?.stop())

  test('shows its content with JavaScript off', async () => {
    const page = await openPage(browser, { javaScriptEnabled: false })
    await page.goto(server.url)
    const text = await page.locator('#app').innerText()
    for (const part of ['Hello,', 'These panels are', 'Fruit', 'Write it once', 'Mercury'])
      expect(text).toContain(part)
    if (name === 'next') expect(text).toMatch(/From the server:[^]*x = 1 or x = 2/)
    if (name === 'express') {
      await page.getByText('Show it without JavaScript').click()
      await expect.poll(() => page.locator('.chart rect').count()).toBe(7)
    }
    await page.close()
  })

  test('hydrates in silence, keeps its nodes, its ids and what was typed, and then works', async () => {
    const page = await openPage(browser)
    let release
    const held = new Promise((resolve) => (release = resolve))
    await page.route(/\.js$/, (route) => held.then(() => route.continue()))
    await page.goto(server.url, { waitUntil: 'commit' })
    await page.getByLabel('New todo').fill('Typed early')
    if (name === 'express') await page.locator('.chart').waitFor()
    const printed = await page.evaluateHandle(() =>
      [...document.querySelectorAll('#app :not(template, script)')].map((element) => [
        element,
        element.id,
      ]),
    )
    release()
    await page.waitForLoadState('networkidle')
    expect(
      await printed.evaluate((all) =>
        all
          .filter(([element, id]) => !element.isConnected || element.id !== id)
          .map(([{ outerHTML }]) => outerHTML),
      ),
    ).toEqual([])
    expect(await printed.evaluate((all) => all.length)).toBeGreaterThan(70)

    await page.getByLabel('New todo').press('Enter')
    await page.getByLabel('Delete Typed early').waitFor()
    if (name === 'next') {
      await page.getByLabel('c', { exact: true }).fill('-4')
      await page.getByText('x = -1 or x = 4').waitFor()
    }
    if (name === 'express') {
      await page.locator('.chart rect').first().hover()
      await page.locator('.chart .active').waitFor()
    }
    await page.locator('h1').click()
    await useWidgets(page)
    expect(page.problems).toEqual([])
    await page.close()
  })

  test('has no server code in its client bundle', () => {
    const client = join(folder, apps[name].client)
    const code = readdirSync(client, { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(client, file), 'utf8'))
      .join('')
    // One message of the core, and two of `vdtree-ssr`.
    expect(
      ['is not a valid child', 'belongs to another target', 'idPrefix may hold'].map((text) =>
        code.includes(text),
      ),
    ).toEqual([true, false, false])
  })
})
