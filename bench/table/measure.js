// Runs in the page, beside one app.

const find = (selector) =>
  (document.querySelector('bench-ui-table')?.shadowRoot ?? document).querySelector(selector)

const cell = (row, name) => `tbody tr:nth-child(${row}) .${name} a`

/** Each operation: the buttons that prepare it, and what is then clicked, and timed, in turn. */
export const OPERATIONS = {
  'create 1,000': [['#clear'], ['#create']],
  replace: [[], ['#create']],
  'update every tenth': [[], Array(3).fill('#update')],
  select: [[], [2, 3, 4, 5, 6, 7, 8].map((row) => cell(row, 'label'))],
  swap: [[], Array(3).fill('#swap')],
  remove: [[], [6, 5, 4].map((row) => cell(row, 'remove'))],
  append: [['#create'], ['#append']],
  clear: [['#create'], ['#clear']],
  'create 10,000': [[], ['#createMany']],
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

async function click(selector) {
  const target = find(selector)
  const start = performance.now()
  target.click()
  // Every library here has finished by the end of a few microtasks.
  for (let turn = 0; turn < 4; turn++) await null
  const script = performance.now() - start
  document.body.getBoundingClientRect()
  return {
    script,
    total: performance.now() - start,
    rows: find('tbody').childElementCount,
  }
}

/** The timings of one operation, and a digest of the table that it leaves. */
export async function measure(name, withDigest) {
  const [before, timed] = OPERATIONS[name]
  for (const selector of before) await click(selector)
  const timings = []
  await nextFrame()
  for (const selector of timed) timings.push(await click(selector))
  const table = find('tbody')
  // Angular writes a class last.
  const html = withDigest
    ? table.innerHTML
        .replace(/<!--.*?-->| class=""/g, '')
        .replace(/( aria-hidden="true")( class="icon")/g, '$2$1')
    : ''
  if (name === 'create 10,000') await click('#clear')
  await nextFrame()
  return {
    timings,
    digest: [
      ...new Uint8Array(await crypto.subtle.digest('SHA-1', new TextEncoder().encode(html))),
    ].join(),
  }
}
