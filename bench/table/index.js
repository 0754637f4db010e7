import assert from 'node:assert/strict'
import { bundle } from '../bundle.js'
import { openApp } from '../page.js'
import { mapValues, rotated, summarise } from '../stats.js'
import { OPERATIONS } from './measure.js'

const MAIN = "document.querySelector('main')"
const REACT =
  "import { createElement } from 'react'; import { createRoot } from 'react-dom/client';"

const withHooks = (jsx, library, code) => () =>
  bundle(`import { Table } from './table/hooks.jsx'; ${code}`, jsx, { alias: { library } })

export const APPS = {
  'hand-written': () => bundle("import './table/vanilla.js'"),
  vdtree: withHooks(
    'vdtree',
    'vdtree',
    `import { renderToDom } from 'vdtree-dom'; renderToDom(Table, ${MAIN})`,
  ),
  Inferno: () => bundle("import './table/inferno.jsx'", 'inferno'),
  Preact: withHooks(
    'preact',
    './table/preact.js',
    `import { h, render } from 'preact'; render(h(Table), ${MAIN})`,
  ),
  Svelte: () =>
    bundle(
      `import { mount } from 'svelte'; import Table from './table/Table.svelte'; mount(Table, { target: ${MAIN} })`,
    ),
  'vdtree-svelte': withHooks(
    'vdtree',
    'vdtree',
    `import { mount } from 'svelte'; import Wrapper from 'vdtree-svelte'; mount(Wrapper, { target: ${MAIN}, props: { dom: Table } })`,
  ),
  React: withHooks('react', 'react', `${REACT} createRoot(${MAIN}).render(createElement(Table))`),
  'vdtree-react': withHooks(
    'vdtree',
    'vdtree',
    `${REACT} import { toReactElement } from 'vdtree-react'; createRoot(${MAIN}).render(toReactElement(Table))`,
  ),
  Vue: () =>
    bundle(
      `import { createApp } from 'vue'; import Table from './table/Table.vue'; createApp(Table).mount(${MAIN})`,
    ),
  'vdtree-vue': withHooks(
    'vdtree',
    'vdtree',
    `import { createApp } from 'vue'; import { toVueComponent } from 'vdtree-vue'; createApp(toVueComponent(Table)).mount(${MAIN})`,
  ),
  'vdtree-element': withHooks(
    'vdtree',
    'vdtree',
    `import { defineElement } from 'vdtree-element'
    const Element = defineElement('keyed-table', Table, { styles: document.querySelector('style').textContent })
    ${MAIN}.append(new Element())`,
  ),
}

const WARM_UP = 1

/** Milliseconds by operation and app, and each app's heap in bytes for 1,000 rows. */
export async function measureTable(browser, { rounds, apps = Object.keys(APPS) }) {
  const measure = await bundle(
    "import { measure } from './table/measure.js'; window.measure = measure",
  )
  const pages = {}
  const heap = {}
  for (const name of apps) {
    const page = (pages[name] = await openApp(browser, measure, await APPS[name]()))
    await page.waitForSelector('#create', { state: 'attached' })
    const empty = await page.heapSize()
    await page.evaluate(() => window.measure('create 1,000'))
    heap[name] = (await page.heapSize()) - empty
  }

  const samples = mapValues(OPERATIONS, () => mapValues(pages, () => []))
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const operation in OPERATIONS) {
      const outcomes = new Set()
      for (const name of rotated(apps, round + WARM_UP)) {
        const { timings, digest } = await pages[name].evaluate(
          (args) => window.measure(...args),
          [operation, round === -WARM_UP],
        )
        outcomes.add(`${digest} ${timings.map(({ rows }) => rows)}`)
        assert.equal(outcomes.size, 1, `${name} shows another table after "${operation}"`)
        if (round >= 0) samples[operation][name].push(...timings)
      }
    }
  }
  for (const page of Object.values(pages)) await page.close()
  const summary = (field) =>
    mapValues(samples, (byApp) =>
      mapValues(byApp, (all) => summarise(all.map((timing) => timing[field]))),
    )
  return { total: summary('total'), script: summary('script'), heap }
}
