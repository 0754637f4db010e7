// The example library's components on other packages, in a page and in shadow roots.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { bundleApp } from './hosts/apps.js'
import { workFolder } from './support/consumer.js'
import { openPage, ROOT, run, VDTREE } from './support/site.js'

const work = workFolder('extras')
const built = join(work, 'node_modules/ui')
let browser

beforeAll(async () => {
  await run(
    ROOT,
    'node',
    VDTREE,
    'build',
    'examples/library/index.ts',
    '--out',
    built,
    '--targets',
    'react,element',
  )
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

const OPTIONS = '["Oslo","Bergen","Berlin"]'
const APPS = {
  element: [
    "import 'ui/element/extras'",
    `<ui-tooltip text="Tip"><button>Save</button></ui-tooltip><ui-combobox label="City" options='${OPTIONS}'></ui-combobox>`,
  ],
  react: [
    `import { Combobox, Tooltip } from 'ui/react/extras'
    export default () => <><Tooltip text="Tip"><button>Save</button></Tooltip><Combobox label="City" options={${OPTIONS}} /></>`,
    '',
  ],
}

describe.each(Object.entries(APPS))('in %s', (host, [code, html]) => {
  async function open() {
    const page = await openPage(browser)
    onTestFinished(async () => (await page.close(), expect(page.problems).toEqual([])))
    await page.setContent(`<!doctype html><main style="margin: 100px 200px">${html}</main>`)
    if (host === 'react') await page.addStyleTag({ path: join(built, 'style.css') })
    await page.addScriptTag({ content: await bundleApp(work, host, code) })
    return page
  }

  test('a tooltip stands over its trigger, and fades before it goes', async () => {
    const page = await open()
    const [button, tip] = [page.getByRole('button'), page.getByRole('tooltip')]
    await button.hover()
    await expect
      .poll(async () => {
        const [from, box] = [await button.boundingBox(), await tip.boundingBox()]
        return [from.y - box.y - box.height, from.x + from.width / 2 - box.x - box.width / 2].map(
          (gap) => Math.abs(Math.round(gap)),
        )
      })
      .toEqual([6, 0])
    await tip.evaluate((box) =>
      box.addEventListener('transitionend', () => (document.title = 'faded')),
    )
    await page.mouse.move(0, 0)
    await tip.waitFor({ state: 'detached' })
    expect(await page.title()).toBe('faded')
  })

  test("a combobox's list stands under its field, and works by keyboard", async () => {
    const page = await open()
    const [field, list] = [page.getByRole('combobox'), page.getByRole('listbox')]
    await field.pressSequentially('ber')
    await expect
      .poll(() => page.getByRole('option').allTextContents())
      .toEqual(['Bergen', 'Berlin'])
    await expect
      .poll(async () => {
        const [from, box] = [await field.boundingBox(), await list.boundingBox()]
        return [box.x - from.x, box.y - from.y - from.height].map(Math.round)
      })
      .toEqual([0, 8])
    await field.press('ArrowDown')
    await page.locator('[data-highlighted]').waitFor()
    await field.press('Enter')
    await expect.poll(() => field.inputValue()).toBe('Bergen')
    await list.waitFor({ state: 'hidden' })
  })
})
