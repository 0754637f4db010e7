// A library's React export is its own copy of the author's modules, whose JSX is React's.
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { bundleApp } from './hosts/apps.js'
import { writeFiles } from './support/samples.js'
import { openPage, ROOT, run, startServer, VDTREE } from './support/site.js'

// Inside the checkout, where Next.js and the sources find their packages.
const work = mkdtempSync(join(ROOT, 'test/react/.work-'))
const ui = join(work, 'node_modules/ui')
let browser, page, output

const build = (entry, out, ...flags) =>
  promisify(execFile)('node', [VDTREE, 'build', entry, '--out', out, '--name', 'ui', ...flags], {
    cwd: ROOT,
  }).then(({ stdout, stderr }) => stderr + stdout)

beforeAll(async () => {
  output = await build('test/react/index.tsx', ui, '--targets', 'react,dom,ssr', '--explain')
  browser = await launchChromium()
})

afterEach(async () => {
  const problems = page?.problems ?? []
  await page?.close()
  page = undefined
  expect(problems).toEqual([])
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

const HEAD = "import * as dom from 'ui/dom'; import * as root from 'ui'\n"

async function show(code, folder = work) {
  const content = await bundleApp(folder, 'react', HEAD + code)
  page = await openPage(browser)
  await page.setContent('<!doctype html><main></main><aside></aside>')
  await page.addScriptTag({ content })
}

async function print(code) {
  const start = `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'
    import App from './app.jsx'; console.log(renderToString(createElement(App)))`
  const options = { start, platform: 'node' }
  writeFiles(work, { 'server.cjs': await bundleApp(work, 'react', HEAD + code, options) })
  return (await run(work, 'node', 'server.cjs'))
    .replace(/<!--.*?-->|<template[^]*<\/template>/g, '')
    .trim()
}

const shows = (selector) => expect.poll(() => page.locator(selector).allTextContents())

test('only what has state, a handler or a need of the browser is client code', () => {
  const isClient = (name) =>
    readFileSync(join(ui, 'react/components', name), 'utf8').startsWith("'use client'")
  const names = readdirSync(join(ui, 'react/components')).filter((name) => name.endsWith('.js'))
  const onServer = names.filter((name) => !isClient(name)).map((name) => name.slice(0, -3))
  expect(onServer).toEqual(['Card', 'Heading', 'List', 'Picture'])
})

test('boundaries and async components need no interpreter, and --explain says what does', () => {
  expect(output).not.toContain('warning: (react)')
  expect(output.split('In React, these bring the interpreter')[1]).toMatch(
    /^[^\n]*\n {2}Code: JSX that is not compiled for React\n\n.*index\.tsx:\d+.*<style> is not compiled/,
  )
})

test("the copy has a source map that leads to the author's JSX", () => {
  const read = (name) => readFileSync(join(ui, 'lib', name), 'utf8')
  expect(read('index.react.js')).toContain('element("ul"')
  expect(JSON.parse(read('index.react.js.map')).sourcesContent.join()).toContain('<ul>')
})

test("a package's exports share its state and its variables", async () => {
  await show(`dom.renderToDom([dom.h(dom.Toaster), dom.h(dom.Counted)], document.querySelector('aside'))
    root.toast('a'); ui.toast('b')
    window.seen = () => [root.mountCount(), root.clicks.get()]
    export default () => <><ui.Toaster /><ui.Counted /><ui.Clicker /></>`)
  await shows('output').toEqual(['a,b', 'a,b'])
  await page.click('button')
  expect(await page.evaluate('seen()')).toEqual([2, 1])
})

test('a render prop that reads state is followed', async () => {
  await show('window.add = root.clicks.set; export default () => <ui.Rows row={root.clicks.get} />')
  await shows('p').toEqual(['0'])
  await page.evaluate('add(5)')
  await shows('p').toEqual(['5'])
})

describe("a tree from another target's h is a child", () => {
  const app = `const tree = dom.h('p', { class: { a: true } }, dom.h('input', { value: 'v' }), dom.h(dom.Mode), dom.h(dom.Counter))
    export default () => <ui.Dark><ui.Heading>{tree}{dom.raw('<u>u</u>')}</ui.Heading></ui.Dark>`

  test('in a browser', async () => {
    await show(app)
    await page.click('p.a button')
    await shows('i, button, u').toEqual(['dark', 'counter-of-the-kit 1', 'u'])
    expect(await page.inputValue('input')).toBe('v')
  })

  test('on a server', async () => {
    expect(await print(app)).toContain('<h2><p class="a"><input value="v"/><i>dark</i>')
  })
})

test('an ErrorBoundary catches on a server', async () => {
  expect(await print('export default () => <ui.Guarded />')).toBe('<s>caught</s>wait')
})

describe('a library that the compiler cannot follow', () => {
  async function built(name, files) {
    const folder = join(work, name)
    writeFiles(folder, files)
    const out = join(folder, 'node_modules/ui')
    return [await build(join(folder, 'index.tsx'), out, '--targets', 'react,dom'), folder]
  }

  test('is interpreted as a whole if it looks inside a node, and the build says where', async () => {
    const [said, folder] = await built('looks', {
      'index.tsx': `import type { VNode } from 'vdtree'
        const tagOf = (node: VNode) => \`\${node.tag}\`
        export const Name = () => <p>{tagOf(<b />)}</p>`,
    })
    expect(said).toMatch(
      /warning: \(react\) .*index\.tsx:2.*: it reads the tag of what may be a node/,
    )
    await show('export default () => <ui.Name />', folder)
    await shows('p').toEqual(['b'])
  })

  test('keeps one of each thing that holds JSX and state, and shows the trees in it', async () => {
    const [said, folder] = await built('holds', {
      'index.tsx': `import { createState, type Child } from 'vdtree'
        function createToaster() {
          const shown = createState<Child>(<i>none</i>)
          return { toast: (text: string) => shown.set(<b>{text}</b>), View: () => <p>{shown.get()}</p> }
        }
        const made = createToaster()
        export const { toast } = made
        const icons: Record<string, Child> = { a: <u>a</u> }
        export const addIcon = (name: string) => void (icons[name] = <u>{name}</u>)
        export const Toaster = ({ icon }: { icon: string }) => <div><made.View />{icons[icon]}</div>`,
    })
    expect(said).not.toContain('warning: (react)')
    await show(
      `window.toast = root.toast; root.addIcon('z'); export default () => <ui.Toaster icon="z" />`,
      folder,
    )
    await shows('p > i, u').toEqual(['none', 'z'])
    await page.evaluate("toast('saved')")
    await shows('p > b').toEqual(['saved'])
  })
})

test('components mean the same however their modules declare, complete and load them', async () => {
  const folder = join(work, 'forms')
  writeFiles(folder, {
    'icons.tsx': 'export const A = () => <i>a</i>\nexport const B = () => <i>b</i>',
    'late.tsx': 'export default () => <i>late</i>',
    'index.tsx': `import { Component, createState, lazy, memo, Suspense, type Child } from 'vdtree'
      import * as icons from './icons'
      export const count = createState(0), Count = () => <i>{count.get()}</i>
      const element = { a: 'x' }, fill = { a: 'y' }, component = { a: 'z' }
      const Taken = () => <i>{element.a + fill.a + component.a}</i>
      const names = new Map<unknown, string>()
      const Known = () => <i>{names.get(Known)}</i>
      names.set(Known, 'known')
      class Old extends Component { render() { return <i>old</i> } }
      const Late = lazy(() => import('./late'))
      const Greet = ({ word }: { word?: string }) => <i>{word}</i>
      Greet.defaultProps = { word: 'hi' }
      const make = (text: string) => memo(() => <i>{text}</i>)
      const Made = make('made')
      const Tree = ({ n }: { n: number }): Child => (n ? <Tree n={n - 1} /> : <i>leaf</i>)
      export default function All() {
        return <>{Object.values(icons).map((Icon) => <Icon />)}<Count /><Taken /><Known /><Old /><Greet /><Made /><Tree n={3} /><Suspense><Late /></Suspense></>
      }`,
  })
  await build(join(folder, 'index.tsx'), join(folder, 'node_modules/ui'), '--targets', 'react,dom')
  await show('root.count.set(7); export default () => <ui.default />', folder)
  await shows('i').toEqual('a b 7 xyz known old hi made leaf late'.split(' '))
})

describe('in a production build of Next.js', () => {
  const NEXT = join(ROOT, 'node_modules/next/dist/bin/next')
  let server

  beforeAll(async () => {
    cpSync(join(ROOT, 'test/react/next'), work, { recursive: true })
    writeFiles(work, {
      'package.json': '{ "private": true }',
      'next.config.js': `module.exports = { turbopack: { root: ${JSON.stringify(ROOT)} }, typescript: { ignoreBuildErrors: true } }`,
    })
    await run(work, 'node', NEXT, 'build')
    server = await startServer(work, [NEXT, 'start', '-H', '127.0.0.1'])
  })
  afterAll(() => server?.stop())

  async function scriptsOf(path) {
    page = await openPage(browser)
    const texts = []
    page.on('response', (got) => got.url().endsWith('.js') && texts.push(got.text()))
    await page.goto(server.url + path, { waitUntil: 'networkidle' })
    return (await Promise.all(texts)).join('')
  }

  test('a page of stateless components has none of the library in its scripts', async () => {
    expect(await scriptsOf('')).not.toMatch(/vdtree|of-the-kit/)
    expect(await page.locator('#card').evaluate((card) => card.outerHTML)).toBe(
      '<section class="card-of-the-kit loud mine" id="card" style="margin:0px;margin-top:1px"><h1>Fruit</h1><ul><li style="order:5">Apple</li><li style="order:4">Pear</li></ul><img alt="" src="data:," width="1"></section>',
    )
  })

  test('a component with state inside one of them brings only itself', async () => {
    const scripts = await scriptsOf('/client')
    expect(scripts.match(/\w+-of-the-kit/g)).toEqual(['counter-of-the-kit'])
    await page.click('button')
    await shows('button').toEqual(['counter-of-the-kit 1'])
  })
})
