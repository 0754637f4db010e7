// What tools see of a built package.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import Ajv from 'ajv'
import { publint } from 'publint'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const OUT = 'node_modules/my-ui'

const LIBRARY = {
  ...NO_TYPES,
  'package.json': JSON.stringify({
    name: 'my-ui',
    version: '1.0.0',
    vdtree: {
      entry: 'src/index.ts',
      out: OUT,
      prefix: 'ui',
      entries: { icons: 'src/icons.tsx', 'icons/solid': 'src/solid.tsx' },
    },
  }),
  'src/index.ts': `export * from './Rating'
    export * as sizes from './sizes'
    export { default as palette } from './palette.json'
    export { default as logo } from './logo.png?url'
    export const space = { small: 8 }
    export type Size = 's' | 'l'`,
  'src/sizes.ts': 'export const large = 3',
  'src/palette.json': '{ "red": "#f00" }',
  'src/logo.png': 'x'.repeat(5000),
  'src/rating.css': '.rating { color: gold }',
  'src/Rating.tsx': `import { createState, useImperativeHandle, type Binding, type Child, type Ref } from 'vdtree'
    import './rating.css'
    export const clicks = createState(0)
    export enum Shape { Star = 'star', Heart = 'heart' }
    export interface RatingProps {
      /** How many are lit. */
      value: Binding<number>
      /** Shown as an <svg>. */
      shape?: Shape
      maxCount?: number
      /**
       * @deprecated Use a fieldset.
       * @default false
       */
      isLocked?: boolean
      /** Beside the stars. */
      sideNote?: Child
      format?(value: number): string
      /** It has been emptied. */
      onClear?(reason: 'key' | 'click'): void
      ref?: Ref<{ /** Lights them all. */ fill(slowly: boolean): void }>
      children?: Child
    }
    /**
     * Stars to choose from.
     *
     * @example <Rating />
     */
    export function Rating({ value, shape = Shape.Star, maxCount = 5, ref, children }: RatingProps) {
      useImperativeHandle(ref, () => ({ fill: () => value.set(maxCount) }), [])
      return <button class="rating" onclick={() => (clicks.update((n) => n + 1), value.update((n) => n + 1))}>{children}{value.get()} {shape}</button>
    }
    export const Menu = () => <menu />`,
  'src/icons.tsx':
    "export { Rating } from './Rating'\nexport const Menu = () => <i>menu</i>\nexport const Moon = () => <i>moon</i>\nexport const names = ['Menu']",
  'src/solid.tsx': 'export const Sun = () => <i>sun</i>',
}

let project, remove
const read = (path) => readFileSync(join(project.root, OUT, path), 'utf8')

beforeAll(async () => {
  project = createProject(LIBRARY, (work) => (remove = work))
  await project.build()
}, 120_000)
afterAll(() => remove?.())

test('each entry has its exports in each host, and the root has those that need none', () => {
  const script = `import * as root from 'my-ui'
    import * as icons from 'my-ui/icons'
    import { Rating } from 'my-ui/react'
    import * as react from 'my-ui/react/icons'
    import { Sun } from 'my-ui/ssr/icons/solid'
    import { h, toElementHtml } from 'my-ui/element/server'
    console.log(JSON.stringify([Object.keys(root), root.palette, icons, react.Rating === Rating,
      toElementHtml([h(Sun), h('ui-icons-menu'), h('ui-moon')]).match(/<i>\\w+/g)]))`
  expect(JSON.parse(project.node(script))).toEqual([
    ['Shape', 'clicks', 'logo', 'palette', 'sizes', 'space'],
    { red: '#f00' },
    { names: ['Menu'] },
    true,
    ['<i>sun', '<i>menu', '<i>moon'],
  ])
  project.write({ 'tokens.js': "export { space } from 'my-ui'" })
  expect(project.run('esbuild', 'tokens.js', '--bundle', '--minify', '--format=esm')).toMatch(
    /^var \w+=\{small:8\};export\{\w+ as space\};$/,
  )
})

test('publint and attw have nothing to say', async () => {
  expect(
    (await publint({ pkgDir: join(project.root, OUT), strict: true, pack: 'npm' })).messages,
  ).toEqual([])
  expect(project.run('attw', '--pack', OUT, '--no-definitely-typed').slice(0, 600)).toContain(
    'No problems found',
  )
})

test('Jest loads it with no set-up, and Node has one state for import and require', () => {
  project.write({
    'node.test.js': `const { space, logo } = require('my-ui')
      const { h, Rating, toHtmlString } = require('my-ui/ssr')
      test('server', () => {
        expect(toHtmlString(h(Rating, { value: space.small }))).toContain('8 star')
        expect(require('fs').readFileSync(new URL(logo))).toHaveLength(5000)
      })`,
    'dom.test.js': `/** @jest-environment jsdom */
      const { fireEvent, render, screen, waitFor } = require('@testing-library/react')
      const { clicks } = require('my-ui')
      test('React', () => {
        render(require('react').createElement(require('my-ui/react').Rating, { defaultValue: 2 }))
        fireEvent.click(screen.getByText('2 star'))
        screen.getByText('3 star')
        expect(clicks.get()).toBe(1)
      })
      test('Vue', () => {
        require('vue').createApp(require('my-ui/vue/icons').Moon).mount(document.createElement('div')).$el.matches('i')
      })
      test('elements', async () => {
        require('my-ui/element')
        document.body.innerHTML = '<ui-rating value="4"></ui-rating>'
        await waitFor(() => expect(document.body.firstChild.shadowRoot.textContent).toContain('4 star'))
      })`,
  })
  expect(project.run('jest')).toMatch(
    /^PASS.*\nPASS.*\n\nTest Suites: 2 passed.*\nTests: +4 passed/,
  )
  const script = `import { clicks } from 'my-ui'
    import { createRequire } from 'node:module'
    console.log(createRequire(import.meta.url)('my-ui/vue').clicks === clicks)`
  expect(project.node(script)).toBe('true')
})

test('the manifest is valid, and has the props, defaults, events, slots and comments', () => {
  const manifest = JSON.parse(read(JSON.parse(read('package.json')).customElements))
  const validate = new Ajv({ strict: false }).compile(
    createRequire(import.meta.url)('custom-elements-manifest/schema.json'),
  )
  expect([validate(manifest), validate.errors]).toEqual([true, null])
  const rating = manifest.modules
    .flatMap(({ declarations }) => declarations)
    .find(({ tagName }) => tagName === 'ui-rating')
  expect(rating).toMatchObject({
    description: 'Stars to choose from.',
    events: [
      {
        name: 'clear',
        type: { text: 'CustomEvent<"key" | "click">' },
        description: 'It has been emptied.',
      },
      { name: 'value-change', type: { text: 'CustomEvent<number>' } },
    ],
    slots: [{ name: 'side-note', description: 'Beside the stars.' }, { name: '' }],
  })
  expect(rating.attributes.slice(0, 4)).toEqual([
    {
      name: 'value',
      fieldName: 'value',
      type: { text: 'number' },
      description: 'How many are lit.',
    },
    {
      name: 'shape',
      fieldName: 'shape',
      type: { text: '"star" | "heart"' },
      default: '"star"',
      description: 'Shown as an <svg>.',
    },
    { name: 'max-count', fieldName: 'maxCount', type: { text: 'number' }, default: '5' },
    {
      name: 'is-locked',
      fieldName: 'isLocked',
      type: { text: 'boolean' },
      default: 'false',
      deprecated: 'Use a fieldset.',
    },
  ])
  expect(rating.members.filter(({ attribute }) => !attribute)).toMatchObject([
    { kind: 'field', name: 'format', type: { text: '(value: number) => string' } },
    { kind: 'method', name: 'fill', parameters: [{ name: 'slowly', type: { text: 'boolean' } }] },
  ])

  const tag = JSON.parse(read('html-custom-data.json')).tags.find(
    ({ name }) => name === 'ui-rating',
  )
  expect(tag.attributes[1].values).toEqual([{ name: 'star' }, { name: 'heart' }])
  const { elements } = JSON.parse(read(JSON.parse(read('package.json'))['web-types'])).contributions
    .html
  expect(elements.map(({ name }) => name)).toEqual([
    'ui-icons-menu',
    'ui-menu',
    'ui-moon',
    'ui-rating',
    'ui-sun',
  ])
  expect(read('REFERENCE.md')).toContain(
    '| `shape` | `shape` | `"star" \\| "heart"` | `"star"` | Shown as an &lt;svg>. |',
  )
})

test('the elements are typed in the DOM, in h, and in the markup of each framework', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'Preserve',
    target: 'ES2022',
    jsx: 'react-jsx',
    skipLibCheck: true,
    types: [],
  }
  const config = (host, include) =>
    JSON.stringify({
      compilerOptions: { ...compilerOptions, types: [`my-ui/element/jsx/${host}`] },
      include,
    })
  project.write({
    'app/react.json': config('react', ['*.tsx']),
    'app/a.tsx': `import { logo, palette, sizes, type Size } from 'my-ui'
      import { h } from 'my-ui/dom'
      export const right = <ui-rating key="a" className="b" maxCount={sizes.large} name={logo} title={palette.red} onvalue-change={(event) => event.detail.toFixed()} />
      export const tree = [h('ui-rating', { maxCount: 2, 'is-locked': '' }), document.createElement('ui-rating').fill(true), 's' satisfies Size]
      export const a = <ui-rating maxCount="3" />
      export const b = h('ui-rating', { maxCount: [] })
      export const c: number = palette.red`,
    'app/vue.json': config('vue', ['*.vue']),
    'app/A.vue': `<script setup lang="ts"></script><template>
      <ui-rating class="a" :max-count="3" @value-change="(event) => event.detail.toFixed()" />
      <ui-rating :max-count="[]" /></template>`,
    'app/svelte.json': config('svelte', ['*.svelte']),
    'app/A.svelte': `<script lang="ts"></script>
      <ui-rating class="a" maxCount={3} is-locked onvalue-change={(event) => event.detail.toFixed()}></ui-rating>
      <ui-rating maxCount={[]}></ui-rating>`,
  })
  const linesOf = (...command) => project.run(...command).match(/(?<=[Aa]\.\w+(\(|" ))\d+/g)
  expect(linesOf('tsc', '-p', 'app/react.json')).toEqual(['5', '6', '7'])
  expect(linesOf('vue-tsc', '-p', 'app/vue.json')).toEqual(['3'])
  expect(
    linesOf(
      'svelte-check',
      '--workspace',
      'app',
      '--tsconfig',
      './svelte.json',
      '--output',
      'machine',
    ),
  ).toEqual(['3'])
})
