import assert from 'node:assert/strict'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { launchChromium } from '../../scripts/chromium.js'
import { blocksOf, TUTORIAL, writeFiles } from './samples.js'
import { openPage, run, serveFolder } from './site.js'

/** Types the tutorial's commands and files into an empty folder in `installed`. Returns the labels of its four ratings, after a click on each. */
export async function followTutorial(installed) {
  const start = join(installed, 'tutorial')
  mkdirSync(start)
  let folder = start
  for (const { name, code } of blocksOf(TUTORIAL)) {
    if (name) {
      writeFiles(name.startsWith('app/') ? start : folder, { [name]: code })
      // Each step ends with its example.
      if (name.endsWith('.examples.tsx')) await run(folder, 'npx', 'tsc')
      continue
    }
    for (const line of code.trim().split('\n')) {
      const [command, ...args] = line.replace(/git\+<.*>/, '--no -- vdtree').split(' ')
      if (command === 'cd') folder = join(folder, args[0])
      else if (command === 'mkdir') mkdirSync(join(folder, args[0]))
      else {
        const output = stripVTControlCharacters(await run(folder, command, ...args))
        if (args[0] === 'test') assert.match(output, /Tests +18 passed/)
      }
    }
  }

  await run(folder, 'npx', 'vite', 'build')
  const [browser, site] = [await launchChromium(), await serveFolder(join(folder, 'dist'))]
  try {
    const page = await openPage(browser)
    await page.goto(site.url)
    for (let at = 0; at < 4; at++) await page.getByRole('button', { name: 'Good' }).nth(at).click()
    await page.getByRole('button', { pressed: true }).nth(7).waitFor()
    assert.deepEqual(page.problems, [])
    return await page
      .getByRole('group')
      .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel).sort())
  } finally {
    site.stop()
    await browser.close()
  }
}
