import assert from 'node:assert/strict'
import { built } from '../built.js'
import { bundle } from '../bundle.js'
import { load } from '../html/index.js'
import { openApp } from '../page.js'
import { mapValues, race, rotated, summarise } from '../stats.js'

const BUILDS = { compiled: [], 'not compiled': ['--no-optimize'] }

export const BY_HAND = 'hand-written'

/** By host: its target, and the code that defines `h`, and `start`, which returns what shows a tree. */
const HOSTS = {
  DOM: ['dom', 'const { h } = ui; const start = (main) => ui.renderToDom(null, main).update'],
  React: [
    'react',
    `import { createElement as h } from 'react'; import { flushSync } from 'react-dom'; import { createRoot } from 'react-dom/client'
    const start = (main, root = createRoot(main)) => (tree) => flushSync(() => root.render(tree))`,
  ],
  Vue: [
    'vue',
    `import * as vue from 'vue'
    const h = (tag, props, children) => vue.h(tag, props, typeof children === 'string' ? () => children : children)
    const start = (main) => (tree) => vue.render(tree, main)`,
  ],
}

export const appFor = (host, from, options) =>
  bundle(
    `import * as ui from ${from}; import { page } from './design/page.js'; ${HOSTS[host][1]}
    const main = document.querySelector('main')
    // Painting would take the processor from the next sample.
    main.hidden = true
    const show = start(main)
    async function time(tree) {
      const begin = performance.now()
      show(tree())
      for (let turn = 0; turn < 4; turn++) await null
      return performance.now() - begin
    }
    window.measure = async () => {
      const samples = []
      while (samples.length < 12) {
        await time(() => null)
        samples.push([await time(() => page(h, ui, 0)), await time(() => page(h, ui, 1)), main.textContent])
      }
      return samples
    }`,
    'react',
    options,
  )

/** Milliseconds of script, by piece of work and build. */
export async function measureDesignSystem(browser, rounds = 12) {
  const printers = {}
  for (const name in BUILDS) {
    const code = `import * as ui from ${built('design', 'ssr', ...BUILDS[name])}; import { page } from './design/page.js'
      export const print = () => ui.toHtmlString(page(ui.h, ui, 0))`
    printers[name] = (await load('vdtree', code)).print
  }
  assert.equal(printers.compiled(), printers['not compiled']())
  const results = {
    'HTML string': race(mapValues(printers, (print) => () => Buffer.byteLength(print()))),
  }

  for (const host in HOSTS) {
    const sources = mapValues(BUILDS, (flags) => built('design', HOSTS[host][0], ...flags))
    if (host === 'React') sources[BY_HAND] = "'./design/twin.jsx'"
    const [pages, samples] = [{}, mapValues(sources, () => [])]
    for (const name in sources)
      pages[name] = await openApp(browser, await appFor(host, sources[name]))
    for (let round = 0; round < rounds + 2; round++)
      for (const name of rotated(Object.keys(sources), round))
        samples[name].push(...(await pages[name].evaluate(() => window.measure())))
    for (const name in sources)
      assert.equal(samples[name][0][2], samples.compiled[0][2], `${host} shows another page`)
    ;['create', 'update'].forEach((work, index) => {
      results[`${host}, ${work}`] = mapValues(samples, (all) =>
        summarise(all.slice(24).map((sample) => sample[index])),
      )
    })
    for (const page of Object.values(pages)) await page.close()
  }
  return results
}
