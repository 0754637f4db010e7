import { BY_HAND } from './design/index.js'
import { geometricMean, mapValues } from './stats.js'

const number = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
const timing = ({ median, spread }) => `${number(median)} ±${Math.round(spread * 100)}%`

const kilobytes = (row) => mapValues(row, (bytes) => (bytes / 1000).toFixed(1))

function table(corner, rows) {
  const columns = [...new Set(Object.values(rows).flatMap(Object.keys))]
  const lines = [
    [corner, ...columns],
    [corner, ...columns].map(() => '---'),
    ...Object.entries(rows).map(([name, row]) => [
      name,
      ...columns.map((column) => row[column] ?? ''),
    ]),
  ]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const timings = (rows) => mapValues(rows, (row) => mapValues(row, timing))

function means(byOperation) {
  const rows = Object.values(byOperation)
  return mapValues(rows[0], (_, app) => geometricMean(rows.map((row) => row[app].median)))
}

const PLAIN = 'vdtree, not compiled'

/** vdtree's figure over each peer's. */
export function ratios({ html, table, mutate, design }) {
  const [script, total, { heap }] = [means(table.script), means(table.total), table]
  const medians = (row) => mapValues(row, ({ median }) => median)
  /** Over the best of some peers. */
  const over = (label, figures, ours, ...peers) => {
    const [best] = peers.toSorted((a, b) => figures[a] - figures[b])
    return { label: `${label} ÷ ${best}`, ratio: figures[ours] / figures[best] }
  }
  const pages = Object.entries(mapValues(html, medians))
  return [
    ...pages.flatMap(([page, row]) =>
      ['Solid', 'Svelte'].map((peer) => over(`HTML, ${page}`, row, 'vdtree', peer)),
    ),
    ...['Solid', 'Svelte'].flatMap((peer) => [
      over('DOM script', script, 'vdtree', peer),
      over('DOM heap', heap, 'vdtree', peer),
    ]),
    over('DOM through layout', total, 'vdtree', 'Solid', 'Svelte'),
    over('Script in React', script, 'vdtree-react', 'React'),
    over('Heap in React', heap, 'vdtree-react', 'React'),
    over('Script of rows in React', script, 'vdtree-react rows', 'React'),
    over('Heap of rows in React', heap, 'vdtree-react rows', 'React'),
    ...['create', 'update'].map((work) =>
      over(
        `Design system in React, ${work}`,
        medians(design[`React, ${work}`]),
        'compiled',
        BY_HAND,
      ),
    ),
    over('Script in Vue', script, 'vdtree-vue', 'Vue'),
    over('Script in Svelte', script, 'vdtree-svelte', 'Svelte'),
    over('In Solid, through layout', total, 'vdtree-solid', 'Solid'),
    over('In Angular, through layout', total, 'vdtree-angular', 'Angular'),
    ...pages.map(([page, row]) => over(`Not compiled: ${page}`, row, PLAIN, 'Hyperons', 'Inferno')),
    over('Not compiled: table', total, PLAIN, 'Inferno'),
    ...Object.entries(mutate).map(([how, row]) =>
      over(`mutate, ${how}`, medians(row), 'vdtree', 'Immer'),
    ),
  ]
}

/** The results as Markdown. */
export function report(results) {
  const { html, design, mutate, size, scaling, build, machine } = results
  const withMean = (rows) => ({
    ...timings(rows),
    '**geometric mean**': mapValues(means(rows), (mean) => `**${number(mean)}**`),
  })
  const compared = ratios(results).map(({ label, ratio }) => [label, { Ratio: ratio.toFixed(2) }])
  return [
    machine,
    table('Lower is better', Object.fromEntries(compared)),
    '### HTML string, with building the tree',
    table('ms', timings(html)),
    '### Keyed table, through layout',
    table('ms', withMean(results.table.total)),
    '### Keyed table, script alone',
    table('ms', withMean(results.table.script)),
    "### The design system's components, script alone",
    table('ms', timings(design)),
    '### One row in 10,000',
    table('ms', timings(mutate)),
    '### Memory and size',
    table('kB', {
      'JS heap for 1,000 rows': mapValues(results.table.heap, (bytes) => Math.round(bytes / 1000)),
    }),
    table('kB of a built component', mapValues(size.built, kilobytes)),
    table('kB in React', mapValues(size.peers, kilobytes)),
    table('kB', { 'the whole design system': kilobytes(size.design) }),
    table('kB', { 'counter app, not built': kilobytes(size.counters) }),
    '### vdtree build',
    table('ms, by components', timings(build)),
    '### Ten times the rows',
    table(
      '2,000 to 20,000 rows',
      mapValues(scaling, (growth) => mapValues(growth, (factor) => `${factor.toFixed(1)} ×`)),
    ),
  ].join('\n\n')
}
