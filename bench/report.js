import { geometricMean, mapValues } from './stats.js'

const number = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
const timing = ({ median, spread }) => `${number(median)} ±${Math.round(spread * 100)}%`

const kilobytes = (row) => mapValues(row, (bytes) => (bytes / 1000).toFixed(1))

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

const SIZE_GOALS = {
  pill: { DOM: 7, React: 6, Vue: 6, Svelte: 11 },
  counter: { DOM: 8, React: 7, Vue: 7, Svelte: 12 },
}
const PLAIN = 'vdtree, not compiled'

/** Each goal: what is compared, vdtree's figure over the other's, and the most that this may be. */
export function goals({ html, table, mutate, size, build }) {
  const [script, total, { heap }] = [means(table.script), means(table.total), table]
  const medians = (row) => mapValues(row, ({ median }) => median)
  /** Over the best of some peers. */
  const over = (label, figures, ours, peers, limit) => {
    const [best] = peers.toSorted((a, b) => figures[a] - figures[b])
    return [`${label} ÷ ${best}`, figures[ours] / figures[best], limit]
  }
  const pages = Object.entries(html)
  return [
    ...pages.map(([page, row]) =>
      over(`HTML, ${page}`, medians(row), 'vdtree', ['Solid', 'Svelte'], 1),
    ),
    ...['Solid', 'Svelte'].flatMap((peer) => [
      over('DOM script', script, 'vdtree', [peer], 0.9),
      over('DOM heap', heap, 'vdtree', [peer], 0.65),
    ]),
    over('DOM through layout', total, 'vdtree', ['Solid', 'Svelte'], 1),
    over('Script in React', script, 'vdtree-react', ['React'], 1.15),
    over('Heap in React', heap, 'vdtree-react', ['React'], 1.5),
    over('Script of rows in React', script, 'vdtree-react rows', ['React'], 1.15),
    over('Heap of rows in React', heap, 'vdtree-react rows', ['React'], 1.5),
    over('Script in Vue', script, 'vdtree-vue', ['Vue'], 1.15),
    over('Script in Svelte', script, 'vdtree-svelte', ['Svelte'], 1.15),
    over('In Solid, through layout', total, 'vdtree-solid', ['Solid'], 1.15),
    over('In Angular, through layout', total, 'vdtree-angular', ['Angular'], 1.15),
    ...Object.entries(SIZE_GOALS).flatMap(([name, row]) =>
      Object.entries(row).map(([host, goal]) => [
        `Size of the ${name} in ${host} ÷ ${goal} kB`,
        size.built[name][host] / goal / 1000,
        1,
      ]),
    ),
    ...pages.map(([page, row]) =>
      over(`Not compiled: ${page}`, medians(row), PLAIN, ['Hyperons', 'Inferno'], 1),
    ),
    over('Not compiled: table', total, PLAIN, ['Inferno'], 1.05),
    ['A build of 200 components ÷ one of 20', build[200].full.median / build[20].full.median, 10],
    ['A rebuild of 200 ÷ a full build', build[200].rebuild.median / build[200].full.median, 0.2],
    ...Object.entries(mutate).map(([how, row]) =>
      over(`mutate, ${how}`, medians(row), 'vdtree', ['Immer'], 1),
    ),
  ].map(([label, ratio, limit]) => ({ label, ratio, limit, isMet: +ratio.toFixed(2) <= limit }))
}

/** The results as Markdown. */
export function report(results) {
  const { html, design, mutate, size, scaling, build, machine } = results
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
    "### The design system's components, script alone",
    table('ms', timings(design)),
    '### One row in 10,000',
    table('ms', timings(mutate)),
    '### Memory and size',
    table('kB', {
      'JS heap for 1,000 rows': mapValues(results.table.heap, (bytes) => Math.round(bytes / 1000)),
    }),
    table('kB of a built component', mapValues(size.built, kilobytes)),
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
