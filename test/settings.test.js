// One page, written in each host with the packed design system of examples/library.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import axe from 'axe-core'
import {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
} from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { APPS, installApp, IS_NEWEST, manifestIn } from './settings/apps.js'
import { packLibrary, typeErrors, workFolder, wrongLines } from './support/consumer.js'
import { samplesOf, WITH_APPS, writeFiles } from './support/samples.js'
import { openPage, ROOT, run, serveFolder, startServer } from './support/site.js'

const work = workFolder('settings')
let browser, tarball

beforeAll(async () => {
  cpSync(join(ROOT, 'examples/settings'), work, {
    recursive: true,
    filter: (path) =>
      !/^(node_modules|dist|\.(astro|next|nuxt|output|svelte-kit))$/.test(basename(path)),
  })
  tarball = await packLibrary('examples/library', work, '--prefix', 'ui')
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

const chosen = Object.entries(APPS).filter(([name]) =>
  new RegExp(process.env.APPS ?? '').test(name),
)

describe.each(chosen)('the settings page in %s', (title, app) => {
  const {
    folder: name = title,
    wrong,
    start,
    flags = [],
    isPrinted = true,
    hasRouter = false,
  } = app
  const folder = join(work, name)
  let server, page
  const button = (name) => page.getByRole('button', { name, exact: true })
  const hasFocus = (locator) =>
    expect.poll(() => locator.evaluate((element) => element.matches(':focus'))).toBe(true)

  async function expectAccessible() {
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => globalThis.axe.run())
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
  }

  beforeAll(async () => {
    if (WITH_APPS.includes(name)) {
      // Astro's sample is the app's own configuration, less the other frameworks.
      const { 'astro.config.js': _, ...samples } = samplesOf(`docs/${name}.md`)
      writeFiles(folder, samples)
    }
    await installApp(folder, name, app, tarball)
    if (IS_NEWEST) console.log(await run(folder, 'npm', 'ls'))
    await run(folder, 'npm', 'run', 'build', '--', ...flags)
    server = await (start ? startServer(folder, start) : serveFolder(join(folder, 'dist')))
  })
  afterAll(() => server?.stop())

  beforeEach(async () => {
    page = await openPage(browser)
    await page.goto(server.url, { waitUntil: 'networkidle' })
  })
  afterEach(async () => {
    await page.close()
    expect(page.problems.filter((text) => !app.noise?.test(text))).toEqual([])
  })

  test.runIf(wrong)('its type checker accepts the app, and refuses wrong props', async () => {
    const source = [name, '']
      .map((own) => join(ROOT, 'test/settings', own, basename(wrong)))
      .find(existsSync)
    cpSync(source, join(folder, wrong))
    onTestFinished(() => rmSync(join(folder, wrong)))
    const [errors, output] = await typeErrors(
      folder,
      ...manifestIn(folder).scripts.check.split(' '),
    )
    expect(errors.sort(), output).toEqual(
      wrongLines(join(folder, dirname(wrong)))
        .map((line) => join(dirname(wrong), line))
        .sort(),
    )
  })

  test.runIf(isPrinted)('its server prints the page as the browser then shows it', async () => {
    const printed = await openPage(browser, { javaScriptEnabled: false })
    await printed.goto(server.url)
    expect(await printed.locator('main').ariaSnapshot()).toBe(
      await page.locator('main').ariaSnapshot(),
    )
    await printed.close()
  })

  test('it starts from the saved profile, spaced by a token', async () => {
    const shown = [
      await page.getByRole('textbox', { name: 'Name' }).inputValue(),
      await page.getByRole('combobox', { name: 'Language' }).inputValue(),
      await page.getByRole('checkbox').isChecked(),
      await page.locator('header').evaluate(({ style }) => style.marginBottom),
      (await button('Account').boundingBox()).height,
      (await page.locator('svg.ui-icon').boundingBox()).width,
    ]
    expect(shown).toEqual(['Ada', 'en', true, '16px', 38, 16])
    await expectAccessible()
  })

  test('the form refuses an empty name, and saves what was entered', async () => {
    const field = page.getByRole('textbox', { name: 'Name' })
    await field.clear()
    await button('Save').click()
    await page.getByText('Enter a name.').waitFor()
    expect(await field.getAttribute('aria-invalid')).toBe('true')
    await expectAccessible()

    await page.getByRole('combobox').selectOption('French')
    await page.getByText('Send me a weekly digest').click()
    await field.pressSequentially('Grace H')
    await field.press('Enter')
    await page.getByRole('status').getByText('Saved Grace H: fr, digest off').waitFor()
    expect([await field.inputValue(), await field.getAttribute('aria-invalid')]).toEqual([
      'Grace H',
      null,
    ])
  })

  test.runIf(IS_NEWEST && name === 'angular')(
    'a signal form gives the field its rules, and the focus',
    async () => {
      const field = page.getByRole('textbox', { name: 'Name' })
      expect(
        await field.evaluate((input) => [input.required, input.maxLength, input.pattern]),
      ).toEqual([true, 20, ''])
      await field.fill('4')
      await button('Save').click()
      await page.getByText('Enter a name.').waitFor()
      await hasFocus(field)
    },
  )

  test('the menu works by keyboard, and reaches the theme and the toasts', async () => {
    await button('Account').press('ArrowDown')
    await hasFocus(page.getByRole('menuitem', { name: 'Dark theme' }))
    expect(await button('Account').getAttribute('aria-expanded')).toBe('true')
    await expectAccessible()
    await page.keyboard.press('Enter')
    await hasFocus(button('Account'))
    await page.locator('.ui-theme[data-mode=dark]').waitFor()

    await button('Account').click()
    await page.getByRole('menuitem', { name: 'Light theme' }).waitFor()
    await page.getByRole('menuitem', { name: 'Sign out' }).click()
    await page.getByRole('status').getByText('Signed out').waitFor()
    await expectAccessible()
  })

  test('the table sorts, and a row goes once the dialog is confirmed', async () => {
    const projects = () => expect.poll(() => page.locator('tbody td:first-child').allTextContents())
    await page.getByRole('tab', { name: 'Profile' }).press('ArrowRight')
    await button('Members').click()
    await projects().toEqual(['Billing', 'Mobile app', 'Website'])
    await expectAccessible()

    await button('Leave Website').click()
    await button('Stay').click()
    await hasFocus(button('Leave Website'))
    await button('Leave Billing').click()
    await page.getByRole('dialog', { name: 'Leave this project?' }).waitFor()
    await page.getByText('You will lose access to Billing.').waitFor({ state: 'attached' })
    await expectAccessible()
    await button('Leave').click()
    await projects().toEqual(['Mobile app', 'Website'])
    expect(await page.getByRole('dialog').count()).toBe(0)
  })

  test("a button can be the router's link", async () => {
    await page.evaluate(() => (globalThis.isSamePage = true))
    await page.getByRole('link', { name: 'Help' }).click()
    await page.getByRole('heading', { name: 'Help' }).waitFor()
    expect(await page.getByRole('link', { name: 'Back' }).getAttribute('class')).toBe(
      'ui-button ui-primary',
    )
    expect(await page.evaluate(() => 'isSamePage' in globalThis)).toBe(hasRouter)
  })

  test('a visit can start at the help page, and go back', async () => {
    await page.getByRole('link', { name: 'Help' }).click()
    await page.getByRole('heading', { name: 'Help' }).waitFor()
    await page.reload({ waitUntil: 'networkidle' })
    await page.getByRole('link', { name: 'Back' }).click()
    await page.waitForLoadState('networkidle')
    await button('Account').click()
    await page.getByRole('menuitem', { name: 'Sign out' }).click()
    await page.getByRole('status').getByText('Signed out').waitFor()
    expect(await page.getByRole('heading', { name: 'Help' }).count()).toBe(0)
  })

  test.runIf(name === 'astro')(
    'with this integration alone, a component is static or an island with its slots',
    async () => {
      expect(await (await fetch(`${server.url}help/`)).text()).not.toContain('<script')
      writeFiles(folder, samplesOf('docs/astro.md'))
      rmSync(join(folder, 'src/pages/frameworks.astro'))
      cpSync(join(ROOT, 'test/settings/astro'), join(folder, 'src'), { recursive: true })
      await run(folder, 'npx', 'astro', 'build', '--outDir', 'alone')
      expect(readFileSync(join(folder, 'alone/docs/index.html'), 'utf8')).toMatch(
        /No script<\/a>.*<astro-island.*<caption>Sorts/s,
      )

      const site = await serveFolder(join(folder, 'alone'))
      onTestFinished(site.stop)
      await page.goto(`${site.url}islands/`, { waitUntil: 'networkidle' })
      await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' })
      for (const counter of await page.getByRole('button').all()) await counter.click()
      await expect
        .poll(() => page.locator('i, p').allTextContents())
        .toEqual([
          '<late>',
          'static 0',
          'load 1childnoted',
          'idle 1',
          'visible 1',
          'media 1',
          'only 1alone',
        ])
      expect(
        await page.locator('p').evaluateAll((all) => new Set(all.map(({ id }) => id)).size),
      ).toBe(6)

      // A bound prop takes a plain value, a slot is lent to, and a portal outlasts a navigation.
      await page.goto(`${site.url}one/`, { waitUntil: 'networkidle' })
      const values = page.getByRole('textbox').evaluateAll((all) => all.map(({ value }) => value))
      expect(await values).toEqual(['a', 'b'])
      await page.getByRole('button', { expanded: false }).click()
      await page.getByRole('link', { name: 'one' }).click()
      await page.getByRole('link', { name: 'two' }).waitFor()
      await expect.poll(() => page.locator('body > aside').count()).toBe(1)
      await page.getByRole('button', { expanded: true }).click()
      await expect.poll(() => page.locator('aside').count()).toBe(0)
    },
  )

  test.runIf(name === 'astro')(
    "one page has the library's React, Svelte and Vue exports",
    async () => {
      await page.goto(`${server.url}frameworks/`, { waitUntil: 'networkidle' })
      for (const host of ['React', 'Svelte', 'Vue']) {
        const table = page.getByRole('table', { name: host })
        await button(host).waitFor()
        await table.getByRole('button', { name: 'Members' }).click()
        await expect
          .poll(() => table.locator('tbody td:first-child').allTextContents())
          .toEqual(['Billing', 'Mobile app', 'Website'])
      }
    },
  )
})
