// Bundles random pages with the built kit and with a host's hand-written one, and plays them on both.
import { build } from 'esbuild'
import { join } from 'node:path'
import { writeFiles } from '../support/samples.js'
import { ROOT, run } from '../support/site.js'
import { sample } from './pages.js'

export const HOSTS = ['react', 'vue', 'svelte', 'solid', 'angular']

export function buildKit(work) {
  const entry = join(import.meta.dirname, 'kit/index.tsx')
  const flags = ['--out', join(work, 'kit'), '--prefix', 'k', '--targets', HOSTS.join()]
  return run(ROOT, 'node', 'packages/compiler/bin/vdtree.js', 'build', entry, ...flags)
}

/** The pages on which the two kits differ, each with its code and the first step that does. */
export async function differences(browser, work, host, { seed, count, isMinified, alias }) {
  const { extension, codeOf, options, twin, losesFocus } = await import(`./${host}/write.js`)
  const pages = sample(seed, count).map((page) => ({ ...page, code: codeOf(page.parts) }))
  const folder = join(work, host)
  writeFiles(
    folder,
    Object.fromEntries(pages.map(({ code }, at) => [`page${at}.${extension}`, code])),
  )
  const contents = `import { serve } from '../play.js'; import { mount } from './app'
    ${pages.map((_, at) => `import page${at} from ${JSON.stringify(join(folder, `page${at}.${extension}`))}`).join('\n')}
    serve([${pages.map((_, at) => `page${at}`)}], mount)`

  async function playAll(kit) {
    const own = options(isMinified)
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: join(import.meta.dirname, host) },
      bundle: true,
      write: false,
      logLevel: 'error',
      minify: isMinified,
      conditions: [isMinified ? 'production' : 'development'],
      nodePaths: [join(ROOT, 'node_modules')],
      ...own,
      alias: { kit, parts: join(import.meta.dirname, host, 'parts.js'), ...own.alias, ...alias },
    })
    const page = await browser.newPage()
    await page.setContent('<!doctype html><body>')
    await page.addScriptTag({ content: outputFiles[0].text })
    const records = []
    for (const [index, { steps }] of pages.entries())
      records.push(await page.evaluate((args) => globalThis.play(...args), [index, steps]))
    await page.close()
    return records
  }

  const kits = [join(import.meta.dirname, host, twin), join(work, 'kit', host, 'index.js')]
  const [expected, found] = await Promise.all(kits.map(playAll))
  const failures = pages.flatMap(({ code, steps }, index) => {
    const [a, b] = [expected[index], found[index]].map((all) =>
      all.map((one) => JSON.stringify(one)),
    )
    const isSame = (text, at) =>
      text === b[at] || (losesFocus && text === b[at]?.replace(' focused', ''))
    const at = a.findIndex((text, at) => !isSame(text, at) || /"(error|console) /.test(text))
    return at < 0 ? [] : { code, steps: steps.slice(0, at).join(' '), twin: a[at], built: b[at] }
  })
  return failures.sort((a, b) => a.code.length - b.code.length)
}
