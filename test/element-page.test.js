import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { samplesOf, writeFiles } from './support/samples.js'
import { openPage, ROOT, serveFolder } from './support/site.js'

test("the docs' element, defined before the parser comes to it, hydrates, and is restored on a return to the page", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'vdtree-element-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFiles(folder, samplesOf('docs/elements.md'))
  const common = {
    bundle: true,
    jsx: 'automatic',
    jsxImportSource: 'vdtree',
    nodePaths: [join(ROOT, 'node_modules')],
    absWorkingDir: folder,
  }
  await build({ ...common, entryPoints: ['field.tsx'], outfile: 'field.js' })
  await build({ ...common, entryPoints: ['server.tsx'], outfile: 'server.mjs', format: 'esm' })
  const { html } = await import(join(folder, 'server.mjs'))
  // The script in the middle gives the element a microtask before its shadow root has been parsed.
  const paused = html
    .replace('<my-field', '$& name="city"')
    .replace('<template', '<script src="empty.js"></script>$&')
  writeFiles(folder, {
    'empty.js': '',
    'index.html': `<!doctype html><link rel="icon" href="data:,"><script src="field.js"></script><form>${paused}</form>`,
    'other.html': '<link rel="icon" href="data:,">',
  })

  const [browser, site] = [await launchChromium(), await serveFolder(folder)]
  onTestFinished(() => (site.stop(), browser.close()))
  const page = await openPage(browser)
  const sent = () => page.evaluate(() => new FormData(document.forms[0]).get('city'))
  await page.goto(site.url)
  expect([await sent(), await page.locator('my-field > template').count()]).toEqual(['Oslo', 0])
  await page.getByRole('textbox').fill('Bergen')
  await expect.poll(sent).toBe('Bergen')
  await page.goto(`${site.url}other.html`)
  await page.goBack()
  await expect
    .poll(async () => [await sent(), await page.getByRole('textbox').inputValue()])
    .toEqual(['Bergen', 'Bergen'])
  expect(page.problems).toEqual([])
})
