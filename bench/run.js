// Runs every benchmark, prints the results, and writes them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { format } from 'prettier'
import { launchChromium } from '../scripts/chromium.js'
import { measureBuild } from './build.js'
import { importBundle } from './bundle.js'
import { measureDesignSystem } from './design/index.js'
import { measureHtml } from './html/index.js'
import { measureMutate } from './mutate.js'
import { VERSIONS } from './peers/index.js'
import { ratios, report } from './report.js'
import { measureScaling } from './scaling/index.js'
import { measureSize } from './size.js'
import { measureTable } from './table/index.js'

const rounds = Number(
  parseArgs({ options: { rounds: { type: 'string', default: '5' } } }).values.rounds,
)
if (!(rounds >= 1)) throw new Error('--rounds takes a number of 1 or more.')

const PEERS = [
  'solid-js',
  'hyperons',
  'inferno',
  'preact',
  'react',
  'svelte',
  'vue',
  '@angular/core',
  'immer',
]
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))
const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(inRepository(`node_modules/${name}/package.json`))).version}`
const versions = [
  ...PEERS.map(versionOf),
  ...Object.entries(VERSIONS).map((pair) => pair.join(' ')),
]
const step = (name, measure) => (console.error(`Measuring ${name}…`), measure())

const results = {
  size: await step('sizes', measureSize),
  html: await step('HTML', measureHtml),
  build: await step('vdtree build', measureBuild),
  mutate: await step('mutate', measureMutate),
}
const browser = await launchChromium()
try {
  results.table = await step('the table, which takes some minutes', () =>
    measureTable(browser, { rounds }),
  )
  results.design = await step('the design system', () => measureDesignSystem(browser))
  results.scaling = await step('scaling', () => measureScaling(browser))
  results.machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores; Node ${process.versions.node}, Chromium ${browser.version()}; ${versions.join(', ')}; ${rounds} rounds of the table.`
} finally {
  await browser.close()
}

const markdown = await format(report(results), { parser: 'markdown' })
console.log(markdown)
const page = inRepository('docs/performance.md')
writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(
    /(<!-- results -->)[^]*(<!-- end of results -->)/,
    (_, start, end) => `${start}\n\n${markdown}\n${end}`,
  ),
)
const { chart } = await importBundle("export * from './chart.jsx'")
writeFileSync(inRepository('docs/performance.svg'), `${chart(ratios(results))}\n`)
