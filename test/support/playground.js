import axe from 'axe-core'
import { expect, onTestFinished, test } from 'vitest'
import { USES } from '../../examples/playground/uses.ts'
import { openPage } from './site.js'

const HOSTS = 7
const greeting = (text) =>
  `export const Hi = ({ name }: { name: string }) => <p class="hi">${text}</p>\nexport default <Hi name="Ada" />`

/** Declares the playground's tests. `started` gives the browser, and the URL of the built gallery. */
export function testPlayground(started) {
  async function visit(path, options) {
    const [browser, url] = started()
    const page = await openPage(browser, options)
    page.requests = []
    page.on('request', (request) => page.requests.push(request.url()))
    onTestFinished(async () => {
      await page.close()
      expect(page.problems).toEqual([])
      expect(page.requests.filter((one) => !one.startsWith(url))).toEqual([])
    })
    await page.goto(new URL(path, url).href)
    return page
  }
  const frameOf = (page) => page.frameLocator('iframe')
  const shown = (page, selector) =>
    expect.poll(() => frameOf(page).locator(`main:not(.trial) ${selector}`).allTextContents(), {
      timeout: 30_000,
    })
  const problem = (page) =>
    expect.poll(() => page.locator('.problem').textContent(), { timeout: 30_000 })

  async function type(page, source) {
    await page.getByRole('textbox', { name: 'Source' }).press('ControlOrMeta+a')
    await page.keyboard.insertText(source)
  }

  test('the gallery loads the compiler only when Edit is chosen, and each example then runs', async () => {
    const page = await visit('')
    const hasCompiler = () => page.requests.some((url) => /compiler-/.test(url))
    await page.getByRole('link', { name: 'Edit Counter.tsx' }).waitFor()
    expect(hasCompiler()).toBe(false)
    await page.getByRole('link', { name: 'Edit Counter.tsx' }).click()
    await shown(page, 'output').toEqual(Array(HOSTS).fill('0'))
    expect(hasCompiler()).toBe(true)
    await frameOf(page).locator('[data-host=Solid]').getByLabel('Increase').click()
    await shown(page, '[data-host=Solid] output').toEqual(['1'])

    for (const name of Object.keys(USES)) {
      await page.getByLabel('Example').selectOption(name)
      await expect
        .poll(() => page.locator('[role=tabpanel] pre').last().textContent())
        .toContain(`<my-ui-${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`)
      await problem(page).toBe('')
    }
  })

  test('an edit shows in each host and in the tabs, and the address shares it', async () => {
    const page = await visit('playground/')
    await shown(page, 'output').toHaveLength(HOSTS)
    await type(page, greeting('Hé <b>{name}</b>'))
    await shown(page, '.hi').toEqual(Array(HOSTS).fill('Hé Ada'))

    const texts = []
    await page.getByRole('tab', { name: 'Hosts' }).focus()
    for (let tab = 0; tab < 3; tab++) {
      await page.keyboard.press('ArrowRight')
      texts.push(await page.getByRole('tabpanel').textContent())
    }
    expect(texts).toEqual([
      '<p class="hi">Hé <b>Ada</b></p>',
      expect.stringMatching(/\$fill\(\$p_\w+, "\w{7}", \[name\]/),
      expect.stringMatching(
        /'my-ui\/react'\s+<Hi name="Ada" \/>.*<my-ui-hi name="Ada"><\/my-ui-hi>/s,
      ),
    ])
    await shown(await visit(page.url()), '.hi').toEqual(Array(HOSTS).fill('Hé Ada'))
  })

  test('an error shows at its line, and the last good result stays', async () => {
    const page = await visit('playground/')
    await shown(page, 'output').toHaveLength(HOSTS)
    const effect =
      "import { useLayoutEffect } from 'vdtree'\nexport function A() {\n  useLayoutEffect(() => { throw new Error('late') })\n}"
    for (const [source, message] of [
      ['\nconst a = <p>\n', /^Line 2: JSX element 'p' has no corresponding closing tag/],
      [greeting('\n<i>\n{name.no.such}</i>'), /^Line 3: Cannot read properties of undefined/],
      [`\n${greeting('{{ name }}')}`, /^Line 2: vdtree: .*not a valid child in <Hi>/],
      [effect, /^Line 3: late/],
      ["\n\nimport a from 'left-pad'\na()", /^Line 3: Only vdtree.* not left-pad/],
    ]) {
      await type(page, source)
      await problem(page).toMatch(message)
      await page.locator('.cm-lint-marker-error').waitFor()
      await shown(page, 'output').toHaveLength(HOSTS)
    }
    await type(page, greeting('fine'))
    await shown(page, '.hi').toHaveLength(HOSTS)
    await problem(page).toBe('')
  })

  test("code from a link cannot reach the page's origin, and a damaged link says so", async () => {
    const page = await visit('playground/')
    await shown(page, 'output').toHaveLength(HOSTS)
    await type(
      page,
      `const tried = (read) => { try { return read() } catch (error) { return error.name } }\n${greeting('{origin} {tried(() => parent.document.title)} {tried(() => localStorage.length)}')}`,
    )
    await expect.poll(() => page.url()).toContain('#code=')
    await shown(await visit(page.url()), '.hi').toEqual(
      Array(HOSTS).fill('null SecurityError SecurityError'),
    )
    await problem(await visit(page.url().slice(0, -20))).toBe(
      'The code in this link is damaged or cut short.',
    )
  })

  test('it fits a phone, the keyboard can leave the editor, and axe finds nothing', async () => {
    const page = await visit('playground/', { viewport: { width: 360, height: 720 } })
    await shown(page, 'output').toHaveLength(HOSTS)
    for (const frame of page.frames())
      expect(await frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        360,
      )
    await page.getByRole('textbox', { name: 'Source' }).press('Tab')
    expect(await page.locator(':focus').textContent()).toBe('Hosts')
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }))
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
  })
}
