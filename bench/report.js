import { geometricMean, mapValues } from './stats.js'

const number = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
const timing = ({ median, spread }) => `${number(median)} ±${Math.round(spread * 100)}%`

function table(corner, rows) {
  const columns = Object.keys(Object.values(rows)[0])
  const lines = [
    [corner, ...columns],
    [corner, ...columns].map(() => '---'),
    ...Object.entries(rows).map(([name, row]) => [name, ...Object.values(row)]),
  ]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const timings = (rows) => mapValues(rows, (row) => mapValues(row, timing))

function means(byOperation) {
  const rows = Object.values(byOperation)
  return mapValues(rows[0], (_, app) => geometricMean(rows.map((row) => row[app].median)))
}

/** Each goal: what is compared, vdtree's figure over the other's, and the most that this may be. */
export function goals({ html, table, mutate, size }) {
  const mean = means(table.total)
  const againstFastest = (label, { vdtree, ...peers }) => {
    const [name, { median }] = Object.entries(peers).sort(([, a], [, b]) => a.median - b.median)[0]
    return [`${label} ÷ ${name}`, vdtree.median / median, 1]
  }
  return [
    ...Object.entries(html).map(([page, row]) => againstFastest(`HTML, ${page}`, row)),
    ['DOM table ÷ Inferno', mean.vdtree / mean.Inferno, 1.05],
    ['DOM table ÷ Preact', mean.vdtree / mean.Preact, 1],
    ['DOM table ÷ React', mean.vdtree / mean.React, 1],
    ['Table in React ÷ React', mean['vdtree-react'] / mean.React, 1.15],
    ['Table in Svelte ÷ Svelte', mean['vdtree-svelte'] / mean.Svelte, 1.15],
    ['Table in Vue ÷ Vue', mean['vdtree-vue'] / mean.Vue, 1.15],
    ['Table in an element ÷ DOM table', mean['vdtree-element'] / mean.vdtree, 1.15],
    ...Object.entries(mutate).map(([how, row]) => againstFastest(`mutate, ${how}`, row)),
    ['Heap for 1,000 rows ÷ Preact', table.heap.vdtree / table.heap.Preact, 1],
    ['DOM counter size ÷ 8 kB', size['vdtree-dom'] / 8000, 1],
    ['React counter size ÷ 7 kB', size['vdtree-react'] / 7000, 1],
  ].map(([label, ratio, limit]) => ({ label, ratio, limit, isMet: +ratio.toFixed(2) <= limit }))
}

/** The results as Markdown. */
export function report(results) {
  const { html, mutate, size, scaling, machine } = results
  const withMean = (rows) => ({
    ...timings(rows),
    '**geometric mean**': mapValues(means(rows), (mean) => `**${number(mean)}**`),
  })
  const verdicts = goals(results).map(({ label, ratio, limit, isMet }) => [
    label,
    { Ratio: ratio.toFixed(2), 'Goal, at most': limit.toFixed(2), Met: isMet ? 'yes' : '**no**' },
  ])
  return [
    machine,
    table('Lower is better', Object.fromEntries(verdicts)),
    '### HTML string, with building the tree',
    table('ms', timings(html)),
    '### Keyed table, through layout',
    table('ms', withMean(results.table.total)),
    '### Keyed table, script alone',
    table('ms', withMean(results.table.script)),
    '### One row in 10,000',
    table('ms', timings(mutate)),
    '### Memory and size',
    table('kB', {
      'JS heap for 1,000 rows': mapValues(results.table.heap, (bytes) => Math.round(bytes / 1000)),
    }),
    table('kB', {
      'counter app, minified and gzipped': mapValues(size, (bytes) => (bytes / 1000).toFixed(1)),
    }),
    '### Ten times the rows',
    table(
      '2,000 to 20,000 rows',
      mapValues(scaling, (growth) => mapValues(growth, (factor) => `${factor.toFixed(1)} ×`)),
    ),
  ].join('\n\n')
}
