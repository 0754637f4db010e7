// A built kit against the same kit written by hand in each host. SEED and PAGES give other and more pages.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { folderOf } from './oldest/plugins.js'
import { workFolder } from './support/consumer.js'
import { buildKit, differences, HOSTS } from './twins/compare.js'

const [SEED, PAGES] = [Number(process.env.SEED ?? 1), Number(process.env.PAGES ?? 20)]
const BATCH = 250
const batches = Array.from({ length: Math.ceil(PAGES / BATCH) }, (_, at) => [
  Math.min(BATCH, PAGES - at * BATCH),
  SEED + at,
])

const work = workFolder('twins')
let browser

beforeAll(async () => {
  await buildKit(work)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

const REACT_18 = Object.fromEntries(
  ['react', 'react-dom', 'scheduler'].map((name) => [name, folderOf(name)]),
)
const STRICT = { frame: join(import.meta.dirname, 'twins/react/strict.js') }

describe.each([
  ...HOSTS.map((host) => [host, host, {}]),
  ['react 18', 'react', REACT_18],
  ['react, in StrictMode', 'react', STRICT],
  ['react 18, in StrictMode', 'react', { ...REACT_18, ...STRICT }],
])('in %s', (_, host, alias) => {
  describe.each(alias.frame ? ['in development'] : ['in development', 'minified'])('%s', (mode) => {
    test.each(batches)(
      '%i pages of seed %i show, after each step, what they do with a hand-written kit',
      async (count, seed) => {
        const options = { seed, count, isMinified: mode === 'minified', alias }
        const failures = await differences(browser, work, host, options)
        expect(failures.slice(0, 2), `${failures.length} pages differ`).toEqual([])
      },
    )
  })
})
