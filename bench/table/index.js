import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { built } from '../built.js'
import { bundle } from '../bundle.js'
import { openApp } from '../page.js'
import { mapValues, rotated, summarise } from '../stats.js'
import { OPERATIONS } from './measure.js'

const MAIN = "document.querySelector('main')"
const REACT =
  "import { createElement } from 'react'; import { createRoot } from 'react-dom/client';"
const IN_REACT = `createRoot(${MAIN}).render(createElement(Table))`
const IN_SVELTE = `import { mount } from 'svelte'; mount(Table, { target: ${MAIN} })`
const IN_VUE = `import { createApp } from 'vue'; createApp(Table).mount(${MAIN})`

const withHooks = (jsx, library, code) => () =>
  bundle(`import { Table } from './table/hooks.jsx'; ${code}`, jsx, { alias: { library } })

const fromBuilt = (target, names, code) => () =>
  bundle(`import { ${names} } from ${built('shared', target)}; ${code}`)

/** Templates are compiled in the page, before anything is timed. Angular would wait for a timer to check them, so a click does that. */
function inAngular(from, root) {
  const code = `import '@angular/compiler'
    import * as ng from '@angular/core'
    import { bootstrapApplication } from '@angular/platform-browser'
    import { Table } from ${from}
    const app = await bootstrapApplication(${root}, { providers: [ng.provideZonelessChangeDetection()] })
    ${root === 'Table' ? "addEventListener('click', () => app.tick())" : ''}`
  return bundle(code, undefined, {
    banner: { js: 'globalThis.ngDevMode = globalThis.ngServerMode = false;' },
  })
}

/** A consumer's own React table, whose rows are the library's. */
function withBuiltRows() {
  const table = readFileSync(new URL('hooks.jsx', import.meta.url), 'utf8')
    .replace(/export const Row[^]*?\n\)\n/, `import { Row } from ${built('shared', 'react')}\n`)
    .replace('./data.js', './table/data.js')
  const stdin = {
    contents: `${table}; ${REACT} ${IN_REACT}`,
    loader: 'jsx',
    resolveDir: `${import.meta.dirname}/..`,
  }
  return bundle('', 'react', { stdin, alias: { library: 'react' } })
}

export const APPS = {
  'hand-written': () => bundle("import './table/vanilla.js'"),
  vdtree: fromBuilt('dom', 'renderToDom, Table', `renderToDom(Table, ${MAIN})`),
  Solid: () => bundle("import './table/solid.jsx'", 'solid'),
  Svelte: () => bundle(`import Table from './table/Table.svelte'; ${IN_SVELTE}`),
  'vdtree, not compiled': withHooks(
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
  React: withHooks('react', 'react', REACT + IN_REACT),
  'vdtree-react': fromBuilt('react', 'Table', REACT + IN_REACT),
  'vdtree-react rows': withBuiltRows,
  Vue: () => bundle(`import Table from './table/Table.vue'; ${IN_VUE}`),
  'vdtree-vue': fromBuilt('vue', 'Table', IN_VUE),
  'vdtree-svelte': fromBuilt('svelte', 'Table', IN_SVELTE),
  'vdtree-solid': fromBuilt(
    'solid',
    'Table',
    `import { render } from 'solid-js/web'; render(() => Table({}), ${MAIN})`,
  ),
  Angular: () => inAngular("'./table/angular.js'", 'Table'),
  'vdtree-angular': () =>
    inAngular(
      built('shared', 'angular'),
      "ng.Component({ selector: 'main', template: '<bench-ui-table />', imports: [Table] })(class {})",
    ),
  'vdtree-element': () =>
    bundle(`import ${built('shared', 'element')}
    const element = ${MAIN}.appendChild(document.createElement('bench-ui-table'))
    await new Promise((resolve) => setTimeout(resolve))
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(document.querySelector('style').textContent)
    element.shadowRoot.adoptedStyleSheets.push(sheet)`),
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
