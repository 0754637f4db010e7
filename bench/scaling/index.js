import { bundle } from '../bundle.js'
import { openApp } from '../page.js'
import { summarise } from '../stats.js'

/** By how much the time, and the heap that stays in use, grow from 2,000 rows to 20,000. */
export async function measureScaling(browser) {
  const page = await openApp(browser, await bundle("import './scaling/cases.jsx'", 'vdtree'))
  await page.waitForFunction(() => window.scaling)
  const growth = {}
  for (const name of await page.evaluate(() => window.scaling.names)) {
    const [small, large] = [[], []]
    for (let round = -1; round < 5; round++) {
      for (const [samples, count] of [
        [small, 2000],
        [large, 20_000],
      ]) {
        const empty = await page.heapSize()
        const time = await page.evaluate((args) => window.scaling.run(...args), [name, count])
        if (round >= 0) samples.push({ time, heap: (await page.heapSize()) - empty })
        await page.evaluate(() => window.scaling.reset())
      }
    }
    const median = (samples, field) => summarise(samples.map((sample) => sample[field])).median
    growth[name] = {
      time: median(large, 'time') / median(small, 'time'),
      heap: median(large, 'heap') / median(small, 'heap'),
    }
  }
  await page.close()
  return growth
}
