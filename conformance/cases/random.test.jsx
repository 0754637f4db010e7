import fc from 'fast-check'
import { toHtmlStringAsync } from 'vdtree-ssr'
import { expect, test } from 'vitest'
import { drivers } from '../drivers/index.js'
import { runTrial, settle } from '../harness.js'
import { createWorld, scenario, shuffle } from '../random.js'
import { findAll, markup } from '../snapshot.js'

/* global FUZZ -- from `npm run fuzz` */
const live = drivers.filter(({ mount }) => mount)
const { runs, seed } = FUZZ ?? { runs: 100 * live.length, seed: 2026 }
/** Each batch has a seed of its own, so a failure can be run again alone. */
const BATCH = 100

/** The page and, in any order, the content of each portal. */
function shown(container, outlet) {
  const elements = findAll(container, '*').concat(findAll(outlet, '*'))
  const foreign = elements.filter(({ namespaceURI }) => namespaceURI.endsWith('svg')).length
  return [
    markup(container, true),
    foreign,
    [...outlet.children].map((aside) => markup(aside, true)).sort(),
  ]
}

/** What a plan's server HTML parses to. */
async function printed(plan, values) {
  const [container, outlet] = [document.createElement('div'), document.createElement('div')]
  container.innerHTML = await toHtmlStringAsync(createWorld(values).build(plan))
  outlet.append(...container.querySelectorAll('aside'))
  return shown(container, outlet)
}

function edit(field, value) {
  if (field?.type === 'checkbox') return field.click()
  if (field) field.value = value
  for (const type of ['input', 'change'])
    field?.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
}

async function play({ first, steps }, t) {
  const outlet = document.body.appendChild(document.createElement('div'))
  const world = createWorld(
    [0, 1, 2],
    outlet,
    t.target.cannot?.includes('to print an async component with no Suspense'),
  )
  const find = (selector) => [...t.$$(selector), ...findAll(outlet, selector)]
  let plan = first

  /** Nested async components take more turns than others. */
  async function eventually(check) {
    for (let turn = 0; turn < 100; turn++) {
      try {
        return check()
      } catch {
        await settle()
      }
    }
    check()
  }

  async function check() {
    const expected = await printed(
      plan,
      world.states.map(({ get }) => get()),
    )
    await eventually(() => {
      expect(shown(t.container, outlet)).toEqual(expected)
      const marked = find('[data-ref]')
      expect(
        [world.referred.size, marked.filter((element) => !world.referred.has(element)).length],
        'refs',
      ).toEqual([marked.length, 0])
    })
  }

  try {
    const app = await t.render(world.build(plan))
    await check()
    for (const step of steps) {
      const fields = find('input, select, textarea')
      if ('slot' in step) await t.act(() => world.states[step.slot].set(step.value))
      else if ('edit' in step)
        await t.act(() => edit(fields[step.edit % fields.length], step.value))
      else await app.update(world.build((plan = step.plan ?? shuffle(plan, step.shuffle))))
      await check()
    }
    await app.unmount()
    await eventually(() =>
      expect([world.effects.running, world.referred.size, markup(outlet)]).toEqual([0, 0, '']),
    )
  } finally {
    outlet.remove()
  }
}

for (let batch = 0; live.length && batch * BATCH < runs; batch++) {
  const driver = live[batch % live.length]
  test(`random trees under random updates match the server's HTML, from seed ${seed + batch} [${driver.name}]`, () =>
    fc.assert(
      // An async component's fallback is replaced as soon as it has been hydrated.
      fc.asyncProperty(scenario, (value) =>
        runTrial(driver, (t) => play(value, t), {
          changesOnMount: JSON.stringify(value.first).includes('"async"'),
        }),
      ),
      {
        seed: seed + batch,
        numRuns: Math.min(BATCH, runs - batch * BATCH),
        interruptAfterTimeLimit: 100_000,
        markInterruptAsFailure: true,
      },
    ))
}
