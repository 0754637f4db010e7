// A built library in Solid and Angular, used as their own docs teach.
import { build } from 'esbuild'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { installedIn } from '../scripts/esbuild-installed.js'
import { esbuildSolid } from '../scripts/esbuild-solid.js'
import { workFolder } from './support/consumer.js'
import { at, buildLibrary, newest, SOLID_VERSION } from './support/idioms.js'
import { openPage, ROOT } from './support/site.js'

const work = workFolder('idioms')

const angular = (start) => ({
  stdin: { contents: `${start}import './angular.js'`, resolveDir: at('') },
  plugins: [installedIn(newest, /^(@angular\/|rxjs|zone\.js)/)],
  // zone.js cannot follow `await`.
  supported: { 'async-await': !start },
})

const HOSTS = {
  Solid: {
    entryPoints: [at('solid.jsx')],
    conditions: ['development'],
    alias: SOLID_VERSION,
    plugins: [esbuildSolid({}, newest)],
  },
  Angular: angular(''),
  'Angular with zone.js': angular("import 'zone.js'\n"),
}

let browser

beforeAll(async () => {
  await buildLibrary(work)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

describe.each(Object.entries(HOSTS))('in %s', (host, options) => {
  let script, page
  const button = (name) => page.getByRole('button', { name })
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents())
  const read = (selector, get) => expect.poll(() => page.locator(selector).evaluateAll(get))

  async function show(name) {
    page = await openPage(browser)
    await page.setContent('<main></main>')
    await page.addScriptTag({ content: script })
    await page.evaluate((name) => globalThis.show(name), name)
  }

  beforeAll(async () => {
    const nodePaths = [work, join(ROOT, 'node_modules')]
    script = (await build({ bundle: true, write: false, logLevel: 'error', nodePaths, ...options }))
      .outputFiles[0].text
  })
  afterEach(async () => {
    await page.close()
    expect(page.problems).toEqual([])
  })

  test("a slot that shows nothing is missing, and one that does gets the component's context", async () => {
    await show('slots')
    await texts('article, footer').toEqual(['empty'])
    await button('Toggle').click()
    await texts('article i, footer').toEqual(['Ada', 'Ada'])
    await button('Rename').click()
    await texts('article i, footer').toEqual(['Grace', 'Grace'])
    await button('Toggle').click()
    await texts('article, footer').toEqual(['empty'])
  })

  test('a part stands in a table and in SVG', async () => {
    await show('parts')
    await page.getByRole('cell', { name: '2' }).click()
    await read('tbody > *', (rows) =>
      rows.map((row) => `${row.localName} ${[...row.classList].sort()} ${row.cells.length}`),
    ).toEqual(['tr mine,row 1', 'tr chosen,mine,row 1'])
    await read('svg *', (all) => all.map((dot) => dot.getBBox().width)).toEqual([4])
  })

  test('the consumer has the last word on a bound value', async () => {
    await show('binding')
    await page.getByRole('button').click({ clickCount: 3 })
    await texts('button').toEqual(['1'])
  })

  test('a ref is there at the start', async () => {
    await show('ref')
    await read(':focus', (all) => all.map(({ className }) => className)).toEqual(['input'])
  })

  test('function children follow their argument, and keep their nodes', async () => {
    await show('functionChildren')
    await page.getByRole('button').press('Enter')
    await texts(':focus').toEqual(['1'])
    await page.keyboard.press('Enter')
    await texts(':focus').toEqual(['2'])
  })

  test("a prop takes one of the host's components", async () => {
    await show('component')
    await texts('a.link[href="/home"]').toEqual(['Home'])
  })

  test.each(['Open', 'Show'])(
    'a dialog that %s adds at the top level is modal, and in its place',
    async (name) => {
      await show('modal')
      await button(name).click()
      await read('dialog:modal :focus', (all) => all.length).toBe(1)
      await texts('dialog, button').toEqual(['', 'Open', 'Show'])
    },
  )

  test.runIf(host === 'Solid')(
    'a store is followed however deep, and children() finds the element',
    async () => {
      await show('store')
      await page.getByRole('listitem').click()
      await texts('[title=ul] li').toEqual(['b'])
    },
  )

  test.runIf(host === 'Solid')(
    'data in props and in children is waited for, and a transition keeps the page until it is there',
    async () => {
      await show('waiting')
      await texts('section').toEqual(['Loading,Loading,Loading'])
      await button('Answer').click()
      await texts('section').toEqual(['user1,user1,page1,user1'])
      await button('Next').click()
      await page.evaluate(() => new Promise(globalThis.requestAnimationFrame))
      await texts('section').toEqual(['user1,user1,page1,user1'])
      await button('Answer').click()
      await texts('section').toEqual(['user2,user2,page2,user2'])
    },
  )

  test.runIf(host === 'Solid')(
    'random pages show what they do with components written in Solid',
    async () => {
      await show('ref')
      const runs = [Number(process.env.SEED ?? 1), Number(process.env.SCENARIOS ?? 300)]
      await page.evaluate((runs) => globalThis.compare(...runs), runs)
    },
  )

  test.runIf(host !== 'Solid')('a component with a value is a form control', async () => {
    const fields = () =>
      read('input', (all) => all.map(({ value, disabled }) => `${value} ${disabled}`))
    await show('forms')
    await texts('output').toEqual(['a VALID false 2'])
    await page.locator('input#element').fill('b')
    await texts('output').toEqual(['b VALID false 2'])
    await page.locator('input#own.input').fill('c')
    await button('2').first().click()
    await button('3').last().click()
    await texts('output, ui-rating').toEqual(['4', '4', 'c VALID true 4'])
    await button('Disable').click()
    await fields().toEqual(['b true', 'c true'])
    await button('Reset').click()
    await fields().toEqual([' false', ' false'])
    await texts('output').toEqual([' INVALID false 4'])
    expect(await page.locator('input.ng-invalid').count()).toBe(2)
  })

  test.runIf(host !== 'Solid')(
    'a field that only spreads its props is bound both ways',
    async () => {
      await show('twoWay')
      await page.locator('input').fill('typed')
      await texts('output').toEqual(['typed'])
      await button('Set').click()
      await read('input', (all) => all.map(({ value }) => value)).toEqual(['set'])
    },
  )

  test.runIf(host !== 'Solid')(
    'the host is focused, measured, clicked and scrolled to as what it shows',
    async () => {
      await show('methods')
      const seen = await page.locator('main').evaluate((main) => {
        const [card, clock, picker] = main.querySelectorAll(':scope > :not(div)')
        const focused = () => main.querySelector(':focus')?.localName ?? 'none'
        const box = (element) => JSON.stringify(element.getBoundingClientRect())
        const steps = [
          () => (clock.focus(), focused()),
          () => (card.focus(), focused()),
          () => (card.blur(), focused()),
          () => box(card) === box(card.firstElementChild),
          () => card.getClientRects().length,
          () => (picker.scrollIntoView(), globalThis.scrollY > 0),
          () => (picker.click(), picker.firstElementChild.checked),
          () => {
            card.style.cssText = 'display: block; width: 90px; padding: 5px'
            return card.getBoundingClientRect().width
          },
        ]
        return steps.map((step) => step())
      })
      expect(seen).toEqual(['none', 'button', 'none', true, 1, true, true, 100])
      await texts('output').toEqual(['true'])
    },
  )

  test.runIf(host !== 'Solid')(
    'what is written on the host reaches the element inside, and a timer leaves the app stable',
    async () => {
      const state = () =>
        read('ui-input', ([host]) => {
          const input = host.querySelector('input')
          const own = host.getAttributeNames().filter((name) => !name.startsWith('_ng'))
          return [
            getComputedStyle(host).display,
            own,
            input.className,
            getComputedStyle(input).marginLeft,
            input.style.order,
            input.ariaLabel,
            input.title,
            input.required,
          ]
        })
      await show('host')
      await state().toEqual(['contents', [], 'input mine', '3px', '0', 'Name', 'a0', true])
      await page.getByRole('textbox').focus()
      await page.getByRole('checkbox').check()
      await texts('output, time').toEqual(['input,true', 'running'])
      await state().toEqual(['contents', [], 'input mine wide', '3px', '2', null, 'a2', true])
    },
  )
})
