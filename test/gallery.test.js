import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { testPlayground } from './support/playground.js'
import { openPage, ROOT, run, serveFolder, startServer } from './support/site.js'
import { useWidgets } from './support/widgets.js'

let browser, site

beforeAll(async () => {
  await run(join(ROOT, 'examples'), 'npx', 'vite', 'build')
  ;[browser, site] = [await launchChromium(), await serveFolder(ROOT)]
})

afterAll(() => (site?.stop(), browser?.close()))

let open

/** The page at a path. The gallery is slow to load, so tests in a row share it; each uses other panes. */
async function visit(path) {
  if (open?.path !== path) {
    await open?.page.close()
    open = { path, page: await openPage(browser) }
    await open.page.goto(`${site.url}examples/${path}`)
  }
  const { page } = open
  onTestFinished(() => expect(page.problems.splice(0)).toEqual([]))
  return page
}

test.each(['vanilla', 'react', 'svelte', 'vue'])(
  'the widgets work by keyboard, and axe finds nothing, in the %s app',
  async (app) => {
    await useWidgets(await visit(`dist/apps/${app}/`))
  },
)

test.each(['Vanilla', 'React', 'Svelte', 'Vue', 'Solid', 'Custom element'])(
  "the gallery's components work in its %s panes",
  async (host) => {
    const page = await visit('dist/')
    const pane = (name) => page.locator(`#${name} [data-host="${host}"]`)
    const shows = (locator, expected) =>
      expect.poll(() => locator.allTextContents()).toEqual(expected)

    await pane('Shared-state').getByLabel('Title').fill(host)
    await pane('Shared-state').getByLabel('2 of 5').click()
    await expect
      .poll(() =>
        page.$$eval('#Shared-state [data-host]', (panes) => [
          ...new Set(
            panes
              .map((p) => p.querySelector('vdtree-stage')?.shadowRoot ?? p)
              .map((p) => p.querySelector('input').value + p.querySelectorAll('.lit').length),
          ),
        ]),
      )
      .toEqual([`${host}2`])

    await pane('Counter').getByLabel('Increase').click()
    await shows(pane('Counter').locator('output'), ['1'])

    await pane('Quadratic').getByLabel('c').fill('-4')
    await shows(pane('Quadratic').locator('output'), ['x = -1 or x = 4'])

    const form = pane('ContactForm')
    const state = async () => JSON.parse(await form.locator('pre').textContent())
    await form.getByLabel('Seats').fill('3')
    await form.getByLabel('quote').check()
    await form.getByLabel('phone').check()
    await expect.poll(state).toMatchObject({ seats: 3, extras: ['quote'], reply: 'phone' })
    await form.getByText('Reset').click()
    await expect.poll(state).toMatchObject({ seats: 1, extras: [], reply: 'email' })

    await pane('Chart').locator('rect').first().hover()
    await shows(pane('Chart').locator('.active text'), ['Mon', '32'])

    const todos = pane('TodoList')
    await todos.getByLabel('New todo').fill('Third')
    await page.keyboard.press('Enter')
    for (const [text, key] of [
      [' no', 'Escape'],
      ['!', 'Enter'],
    ]) {
      await todos.getByText('Third').dblclick()
      await page.keyboard.press('End')
      await page.keyboard.type(text)
      await page.keyboard.press(key)
    }
    await todos.getByLabel('Delete Double-click to edit').click()
    await todos.getByRole('button', { name: 'Active' }).click()
    await shows(todos.locator('li span'), ['Third!'])

    const table = pane('DataTable')
    await table.getByLabel('Select Earth').check()
    await table.getByText('Radius').dblclick()
    await shows(table.locator('tbody td:nth-child(2)'), ['Earth', 'Venus', 'Mars', 'Mercury'])
    expect(await table.locator('tbody input').first().isChecked()).toBe(true)
  },
)

test('the checkout flow retries, fails and can be cancelled, and every host shows it', async () => {
  const page = await visit('dist/')
  const pane = page.locator('#Checkout [data-host=React]')
  async function pay(card, last) {
    await pane.getByLabel('Card').selectOption(card)
    await pane.getByText('Pay', { exact: true }).click()
    if (last === 'Cancelled.') await pane.getByText('Cancel').click()
    await expect
      .poll(() => page.locator('#Checkout li:last-child').allTextContents())
      .toEqual(Array(6).fill(last))
    return pane.getByRole('listitem').allTextContents()
  }
  const [start, again] = [
    ['Looking up your order…', 'Charging for 3 items…'],
    'The bank timed out. Trying again…',
  ]
  expect(await pay('flaky', 'Thank you, Ada!')).toEqual([
    ...start,
    again,
    again,
    'Paid €42.',
    'Thank you, Ada!',
  ])
  expect(await pay('declined', 'The card was declined.')).toEqual([
    ...start,
    'The card was declined.',
  ])
  expect(await pay('flaky', 'Cancelled.')).not.toContain('Paid €42.')
})

test('the waves are drawn in every host, and follow the slider', async () => {
  const page = await visit('dist/')
  const pictures = async () => {
    const all = []
    for (const canvas of await page.locator('#Waves canvas').all())
      all.push(await canvas.screenshot())
    return all
  }
  await page.getByLabel('Swell').nth(4).waitFor()
  const before = await pictures()
  await page.getByLabel('Swell').first().fill('1')
  expect((await pictures()).map((picture, index) => picture.equals(before[index]))).toEqual(
    Array(6).fill(false),
  )
})

test('the page with an import map runs with no build step', async () => {
  const page = await visit('apps/import-map/')
  await page.getByText('Clicked 0 times').click()
  await page.getByText('Clicked 1 times').waitFor()
})

test('npm run gallery serves the gallery, the playground and the apps, with a silent console', async () => {
  const start =
    "await (await (await import('vite')).createServer({ server: { port: +process.env.PORT } })).listen()"
  const args = ['--input-type=module', '-e', start]
  const server = await startServer(join(ROOT, 'examples'), args, 'development')
  onTestFinished(server.stop)
  const page = await openPage(browser)
  onTestFinished(() => page.close())
  page.setDefaultTimeout(90_000)
  await page.goto(server.url)
  const colors = () =>
    page
      .locator('#Shared-state .lit:first-child')
      .evaluateAll((stars) => stars.map((star) => getComputedStyle(star).color))
  await expect.poll(colors, { timeout: 90_000 }).toEqual(Array(6).fill('rgb(217, 138, 0)'))
  await page.getByRole('link', { name: 'Edit Counter.tsx' }).click()
  await page.frameLocator('iframe').locator('main:not(.trial) [data-host=Solid] output').waitFor()
  for (const app of ['vanilla', 'react', 'svelte', 'vue']) {
    await page.goto(`${server.url}apps/${app}/`)
    await page.getByRole('tab').first().waitFor()
  }
  expect(page.problems).toEqual([])
})

describe('the playground', () => testPlayground(() => [browser, `${site.url}examples/dist/`]))
