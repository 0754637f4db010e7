import fc from 'fast-check'
import { renderToDom } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'
import { expect, test } from 'vitest'
import { drivers } from '../drivers/index.js'
import { runTrial } from '../harness.js'
import { createWorld, scenario, shuffle } from '../random.js'
import { markup } from '../snapshot.js'

/** What a plan shows when it is rendered from nothing, which must be what its server HTML parses to. */
function fresh(plan, values) {
  const world = createWorld(values)
  const [rendered, parsed] = [document.createElement('div'), document.createElement('div')]
  const root = renderToDom(world.build(plan), rendered)
  parsed.innerHTML = toHtmlString(world.build(plan))
  const html = markup(rendered, true)
  root.unmount()
  expect(markup(parsed, true), 'server HTML').toBe(html)
  return html
}

for (const driver of drivers.filter(({ mount }) => mount)) {
  test(`random trees under random updates match a fresh render and the server's HTML [${driver.name}]`, async () => {
    const run =
      ({ first, steps }) =>
      async (t) => {
        const world = createWorld()
        let plan = first
        const check = () =>
          expect(markup(t.container, true)).toBe(
            fresh(
              plan,
              world.states.map(({ get }) => get()),
            ),
          )
        const app = await t.render(world.build(plan))
        check()
        for (const step of steps) {
          if ('slot' in step) await t.act(() => world.states[step.slot].set(step.value))
          else await app.update(world.build((plan = step.plan ?? shuffle(plan, step.shuffle))))
          check()
        }
        await app.unmount()
        await expect.poll(() => world.effects.running).toBe(0)
      }
    await fc.assert(
      fc.asyncProperty(scenario, (value) => runTrial(driver, run(value))),
      { seed: 2026, numRuns: 40, endOnFailure: true },
    )
  })
}
