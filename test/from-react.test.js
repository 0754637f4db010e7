// A kit in plain React, built for every host. React itself is the oracle.
import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { dialogSize, layerSize } from '../bench/from-react/size.js'
import { launchChromium } from '../scripts/chromium.js'
import { IDIOMS } from './from-react/idioms.js'
import { PAGES } from './from-react/pages.js'
import { bundle, play } from './from-react/play.js'
import { componentsIn, parse } from './from-react/write.js'
import { typeErrors, workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { ROOT, run, serveFolder, VDTREE } from './support/site.js'

const work = workFolder('from-react')
const kit = join(work, 'pages/kit')
let browser, site, warnings, expected

/** The record of each page, a few at a time. */
async function recordAll(record) {
  const [waiting, records] = [[...PAGES.keys()], []]
  async function recordSome() {
    const tab = await browser.newPage({ viewport: { width: 900, height: 700 } })
    while (waiting.length) {
      const at = waiting.shift()
      const playIn = (host, wanted) =>
        play(tab, `${site.url}${host}/?${at}`, PAGES[at], wanted).catch((error) => [
          `error ${error}`,
        ])
      records[at] = await record(playIn, at)
    }
    await tab.close()
  }
  await Promise.all([recordSome(), recordSome(), recordSome()])
  return records
}

/** The libraries have timers, so on a busy machine React itself may stray. Its record counts once it comes twice. */
async function steadyRecord(playIn) {
  const records = []
  while (records.length < 4) {
    const record = await playIn('react', records.at(-1))
    if (`${record}` === `${records.at(-1)}`) return record
    records.push(records.length ? await playIn('react') : record)
  }
  return [`error React does not repeat itself: ${records.join('\n')}`]
}

/** The pages that differ from React's, each with what both show after the first step that does. */
async function differencesIn(host) {
  await bundle(join(work, 'pages'), host, PAGES)
  const records = await recordAll((playIn, at) => playIn(host, expected[at]))
  return records.flatMap((record, at) => {
    const [found, wanted] = [record.at(-1), expected[at][record.length - 1]]
    return found === wanted ? [] : { ...PAGES[at], step: record.length - 1, found, wanted }
  })
}

beforeAll(async () => {
  const command = `node "${VDTREE}" build test/from-react/kit/index.ts --out "${kit}" 2>&1`
  warnings = (await run(ROOT, 'sh', '-c', command)).match(/warning: .*/g)
  symlinkSync(join(ROOT, 'node_modules'), join(work, 'pages/node_modules'))
  ;[browser, site] = [await launchChromium(), await serveFolder(join(work, 'pages'))]
  await bundle(join(work, 'pages'), 'react', PAGES)
  expected = await recordAll(steadyRecord)
}, 600_000)

afterAll(async () => {
  site?.stop()
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

describe('pages that are driven by pointer and keyboard', () => {
  test('all change in React, with no error', () => {
    expect(PAGES.length).toBeGreaterThanOrEqual(40)
    const isFaulty = (record) => new Set(record).size < 2 || /^error /m.test(record.at(-1))
    expect(PAGES.filter((_, at) => isFaulty(expected[at]))).toEqual([])
  })

  test('all agree with React on the DOM target', async () => {
    expect(await differencesIn('dom')).toEqual([])
  })

  test.each(['vue', 'svelte', 'solid', 'angular'])(
    'agree with React in %s, but for those that the build has warned of',
    async (host) => {
      const isWarned = ({ markup }) =>
        componentsIn(parse(markup)).some((name) =>
          warnings.some((text) => new RegExp(`\\(.*${host}.*\\) ${name} `).test(text)),
        )
      const differences = await differencesIn(host)
      expect(differences.filter((page) => !isWarned(page))).toEqual([])
      expect(differences.map(({ name }) => name)).toEqual(
        host === 'vue' ? [] : ["children that React's code counts"],
      )
    },
  )

  test('agree with React as custom elements, but for the limits that the docs list', async () => {
    expect((await differencesIn('element')).map(({ name }) => name)).toMatchInlineSnapshot(`
      [
        "a dialog that the page opens, and a click outside closes",
        "a dialog in a dialog",
        "a trigger whose own handler runs first, and can prevent it",
        "an alert dialog",
        "a menu by pointer",
        "a menu by keyboard",
        "a menu with choices",
        "a submenu",
        "a menu of the page's list, with a link",
        "a select by pointer",
        "a select in a form, by keyboard",
        "a checkbox with a label, in a form",
        "a collapsible around the page's condition",
        "slots, and one with an argument",
        "children that React's code counts",
        "events through a portal",
        "an Activity around the page's own content, which changes while it is hidden",
        "an error boundary",
        "Headless UI's menu and switch",
        "React Aria's field",
        "React Aria's modal",
        "React Aria's list box",
      ]
    `)
  })
})

test.each(Object.entries(IDIOMS))(
  'refs, methods and forms work as %s has them',
  async (host, written) => {
    const page = { written, steps: ['press End', 'type b', 'click Tick', 'click Add'] }
    await bundle(join(work, 'pages'), host, [page])
    const tab = await browser.newPage()
    onTestFinished(() => tab.close())
    const record = await play(tab, `${site.url}${host}/?0`, page)
    expect(record.at(-1)).toMatch(/<output>1\s+<button FOCUSED>Add\s+<p>abtrue\ncalls $/)
  },
)

test('the layer and a Vue page with a dialog keep their sizes, and have no React', async () => {
  expect(await layerSize()).toBeLessThan(6_580)
  const { bytes, inputs, text } = await dialogSize('vue', kit)
  expect(text).not.toContain('none,important')
  expect(bytes).toBeLessThan(82_800)
  expect(inputs.filter((path) => /node_modules\/(react|react-dom|scheduler)\//.test(path))).toEqual(
    [],
  )
})

test('the declarations of each kind of component compile in every target', async () => {
  const files = ['vue', 'svelte', 'solid', 'angular', 'element', 'trees'].flatMap((host) =>
    ['Button', 'Card', 'Input', 'List', 'Calendar', 'Dialog', 'Listbox'].map(
      (name) => `kit/${host}/components/${name}.d.ts`,
    ),
  )
  const compilerOptions = {
    strict: true,
    module: 'Preserve',
    target: 'ESNext',
    types: [],
    noEmit: true,
  }
  writeFiles(join(work, 'pages'), {
    'tsconfig.json': JSON.stringify({
      compilerOptions,
      files: [...files, 'kit/react/index.d.ts'],
    }),
  })
  const [errors, output] = await typeErrors(join(work, 'pages'), 'tsc')
  expect(
    errors.filter((place) => place.startsWith('kit/')),
    output,
  ).toEqual([])
})
