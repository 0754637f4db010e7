import { expect, test } from 'vitest'
import { built } from '../bench/built.js'
import { bundle } from '../bench/bundle.js'
import { builtApp, counters, gzipped } from '../bench/size.js'

// Ceilings against growth, about a fiftieth above today's sizes.
const BUDGETS = {
  pill: { DOM: 10_200, React: 1_000, Vue: 11_000, Svelte: 15_350, Solid: 17_850, Angular: 28_100 },
  counter: {
    DOM: 11_150,
    React: 6_150,
    Vue: 11_900,
    Svelte: 16_300,
    Solid: 18_700,
    Angular: 28_600,
  },
  'button with rest props': { React: 11_350, Vue: 21_800 },
  field: { React: 12_350, Vue: 26_100 },
}

test.each(
  Object.entries(BUDGETS).flatMap(([name, row]) =>
    Object.entries(row).map((cell) => [name, ...cell]),
  ),
)('the built %s in %s stays under %i bytes, gzipped', async (name, host, ceiling) =>
  expect(gzipped(await builtApp(name, host))).toBeLessThan(ceiling),
)

test.each([
  ['vdtree-dom', 22_200],
  ['vdtree-react', 30_100],
])('the counter app that is not compiled stays, with %s, under %i bytes', async (name, ceiling) => {
  expect(gzipped(await counters[name]())).toBeLessThan(ceiling)
})

/** A text that each part brings along, which a built component has only if it can reach that part. */
const REACHED = {
  drafts: /names no single place/,
  fields: /isComposing/,
  'style objects': /aspect-ratio/,
  'URL checks': /about:blank#blocked/,
  'the general element path': /is not a valid attribute name/,
}

test.each(['DOM', 'React', 'Vue', 'Svelte'])(
  'in %s, a built component has only the parts that it can reach',
  async (host) => {
    const reached = (code) => Object.keys(REACHED).filter((name) => REACHED[name].test(code))
    expect(reached(await builtApp('counter', host))).toEqual([])
    expect(reached(await builtApp('button with rest props', host)).slice(0, 1)).toEqual([
      'style objects',
    ])
    // For React, the compiler has converted the field's props and its label's style.
    expect(reached(await builtApp('field', host))).toEqual(
      host === 'React' ? ['fields'] : Object.keys(REACHED).slice(1),
    )
    const stores = `export * from ${built('design', host.toLowerCase())}`
    expect(reached(await bundle(stores, 'vdtree', { packages: 'external' }))).toContain('drafts')
  },
)

/** A declaration or a text that each optional part brings along. */
const PARTS = {
  hydration: /function claimElement|Cursor = class/,
  classes: /componentDidMount/,
  Portal: /a Portal goes to an element/,
  Suspense: /function Suspense\b/,
  ErrorBoundary: /function ErrorBoundary/,
  effects: /EffectHook/,
  context: /useContext\(\) takes/,
  derive: /derive\(\) takes/,
}

const partsIn = (code) => Object.keys(PARTS).filter((name) => PARTS[name].test(code))

test('what the counter does not use is absent from its bundle, and present in one that uses it all', async () => {
  const options = { minify: false, minifySyntax: true }
  expect(partsIn(await counters['vdtree-dom'](options))).toEqual([])
  expect(
    partsIn(await bundle("export * from 'vdtree'; export * from 'vdtree-dom'", 'vdtree', options)),
  ).toEqual(Object.keys(PARTS))
})

test('advice and warnings are absent from a production bundle', async () => {
  const advice =
    /JSX pragma is missing|duplicate key|Check the selector|The page was repaired|never in a condition/g
  const everything = (define) =>
    bundle("export * from 'vdtree'; export * from 'vdtree-dom'", 'vdtree', { define })
  expect((await everything({ 'process.env.NODE_ENV': '"production"' })).match(advice)).toBe(null)
  expect(
    new Set((await everything({ 'process.env.NODE_ENV': '"development"' })).match(advice)).size,
  ).toBe(5)
})

test("logic and WebGL bring no renderer, and neither is in anybody else's bundle", async () => {
  const packagesIn = async (code) => {
    const text = await bundle(code, 'vdtree', {
      minify: false,
      external: ['react', 'react-dom', 'vue'],
    })
    return [...new Set(text.match(/(?<=^\/\/ .*packages\/)[\w-]+|(?<=^\/\/ .*)gl-matrix/gm))].sort()
  }
  const others = ['', '-dom', '-ssr', '-react', '-vue', '-element'].map(
    (name, index) => `export * as p${index} from 'vdtree${name}'`,
  )
  expect((await packagesIn(others.join('\n'))).filter((name) => /logic|gl/.test(name))).toEqual([])
  expect(await packagesIn("export * from 'vdtree-logic'")).toEqual(['core', 'target-logic'])
  expect(await packagesIn("export { Canvas, component } from 'vdtree-webgl'")).toEqual([
    'core',
    'webgl',
  ])
  expect(await packagesIn("export * from 'vdtree-webgl'")).toEqual(['core', 'gl-matrix', 'webgl'])
})
