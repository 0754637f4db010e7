// A library in React, installed from tarballs: its starter, and its kit in Nuxt and SvelteKit.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { installApp, manifestIn } from './settings/apps.js'
import { packLibrary, typeErrors, workFolder, wrongLines } from './support/consumer.js'
import { install, SOURCES } from './support/install.js'
import { samplesOf, writeFiles } from './support/samples.js'
import { openPage, run, startServer } from './support/site.js'

const work = workFolder('installed-from-react')
afterAll(() => rmSync(work, { recursive: true, force: true }))

test('the starter passes its checks and its tests in every host, and builds', async () => {
  const [installer, folder] = [join(work, 'installer'), join(work, 'installer/my-ui')]
  writeFiles(installer, { 'package.json': '{ "private": true }' })
  await install(installer, [], ...(await SOURCES.tarballs(installer)))
  await run(installer, 'npx', '--no', '--', 'vdtree', 'init', 'my-ui', '--from', 'react')
  await install(folder, [])
  await run(folder, 'npx', 'tsc')
  await run(folder, 'npm', 'run', 'lint')
  expect(stripVTControlCharacters(await run(folder, 'npm', 'test', '--', '--run'))).toMatch(
    /Tests +9 passed/,
  )
  expect(await run(folder, 'npm', 'run', 'build')).toContain('Button, Stepper')
})

describe('server rendering', () => {
  const APPS = {
    nuxt: { start: '.output/server/index.mjs', pages: 'pages' },
    sveltekit: { start: 'dist/index.js', pages: 'src/routes' },
  }
  let browser, tarball

  async function violationsIn(page) {
    await page.evaluate(axe.source)
    return (await page.evaluate(() => globalThis.axe.run('main'))).violations.map(({ id }) => id)
  }

  beforeAll(async () => {
    tarball = await packLibrary('test/from-react/kit', work)
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  test.each(Object.entries(APPS))(
    'in %s a page hydrates in silence, is accessible, and has its types',
    async (name, { start, pages }) => {
      const folder = join(work, name)
      await installApp(folder, name, { source: `examples/settings/${name}` }, tarball)
      for (const old of [pages, 'components', 'server', 'src'])
        rmSync(join(folder, old), { recursive: true, force: true })
      cpSync(join(import.meta.dirname, 'from-react', name), folder, { recursive: true })
      if (name === 'nuxt')
        writeFiles(folder, {
          'components/Edit.vue': samplesOf('docs/from-react.md')['Edit.vue'].replace(
            'my-ui',
            'kit',
          ),
        })
      await run(folder, 'npm', 'run', 'build')
      const server = await startServer(folder, [start])
      onTestFinished(server.stop)
      const html = await (await fetch(server.url)).text()
      expect(html).toMatch(/role="tab"[^>]*aria-selected="true"/)
      // It is in a hidden `Activity`.
      expect(html).not.toContain('Thanks')

      const page = await openPage(browser)
      await page.addInitScript(() =>
        addEventListener(
          'DOMContentLoaded',
          () => (globalThis.printed = document.querySelector('[role=tab]')),
        ),
      )
      await page.goto(server.url, { waitUntil: 'networkidle' })
      expect(await page.evaluate(() => globalThis.printed.isConnected)).toBe(true)
      // None at all, and so none that React's page would lack.
      expect(await violationsIn(page)).toEqual([])
      expect(await page.getByText('Thanks').evaluate((p) => p.style.display)).toBe('none')
      await page.getByRole('checkbox', { name: 'Agree' }).click()
      await page.getByText('Thanks').waitFor()
      await page.getByRole('combobox', { name: 'Fruit' }).click()
      await page.getByRole('option', { name: 'Pear' }).click()
      await page.getByRole('textbox', { name: 'Mail' }).fill('a@b.c')
      await page.getByRole('option', { name: 'Dog' }).click()
      await page.getByText('true pear a@b.c').waitFor()
      await page.getByRole('button', { name: 'Edit' }).click()
      await page.getByRole('dialog', { name: 'Profile' }).waitFor()
      expect(page.problems).toEqual([])
      await page.close()

      const [errors, output] = await typeErrors(
        folder,
        ...manifestIn(folder).scripts.check.split(' '),
      )
      const within = name === 'nuxt' ? '' : 'src'
      expect(errors.sort(), output).toEqual(
        wrongLines(join(folder, within))
          .map((line) => join(within, line))
          .sort(),
      )
    },
    600_000,
  )
})
